"""Forces, strength and efficiency. A family supplies its load model; the methods and their bookkeeping are here."""
