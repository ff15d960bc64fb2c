"""The hand of teeth: a word in inputs and records, and a sign in geometry."""


def hand_sign(hand: str) -> int:
    return 1 if hand == "right" else -1


def hand_name(sign: float) -> str:
    return "right" if sign > 0 else "left"


def other_hand(hand: str) -> str:
    return hand_name(-hand_sign(hand))
