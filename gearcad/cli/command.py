"""A command that takes other spellings of its options, and has a short help and a full one."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

import click

from gearcad.cli import flags
from gearcad.errors import GearError
from gearcad.kinds import instead_of_input
from gearcad.vocabulary.meanings import Vocabulary

_FORMAT_WORDS = ("format", "export", "save", "file", "stl", "step", "stp", "3mf", "dxf", "svg", "pdf", "png")


class Command(click.Command):
    """`kind` is the one that it makes, if any. `remarks` stand under its options, and `details` in the full help."""

    allow_extra_args = True  # to refuse them with a cure

    def __init__(
        self, *args: Any, example: str, kind: str = "", remarks: Sequence[str] = (), details: str = "", **kwargs: Any
    ) -> None:
        super().__init__(*args, **kwargs)
        self.example, self.kind, self.remarks, self.details = example, kind, remarks, details
        shown: dict[str, Any] = {"is_flag": True, "is_eager": True, "expose_value": False, "callback": self._help_all}
        self.params.append(click.Option(["--help-all"], help="Show every option, with its default.", **shown))

    @cached_property
    def _options(self) -> dict[str, click.Option]:
        """By each of their spellings."""
        return {flag: each for each in self.params if isinstance(each, click.Option) for flag in each.opts}

    @cached_property
    def _vocabulary(self) -> Vocabulary:
        return Vocabulary([flags.name_of(flag) for flag in self._options if flag.startswith("--")])

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        typed = flags.Typed({flags.name_of(flag) for flag in self._options if flag.startswith("--")})
        ctx.meta[flags.TYPED] = typed
        extra = super().parse_args(ctx, list(self._respelt(ctx, list(args), typed)))
        if extra and not ctx.resilient_parsing:
            cure = "Leave it out, or put its option before it."
            if re.search(r"\.(3mf|[a-z]+)$", extra[0].lower()) and "-o" in self._options:
                cure = "Put -o before a file to write."
            elif extra[0][:1].isdigit():
                cure = "Join the values of one option with commas, as in 12,24."
            raise click.UsageError(f"{extra[0]} belongs to no option. {cure}", ctx)
        return extra

    def _respelt(self, ctx: click.Context, args: list[str], typed: flags.Typed) -> Iterator[str]:
        """The arguments with each option under its own name, and any part that its name held moved to its value."""
        while args:
            token = args.pop(0)
            if token == "--":
                yield from (token, *args)
                return
            spelling, equals, value = token.partition("=")
            option, part = self._option(ctx, spelling)
            if option is None:
                typed.arguments.append(token)
                yield token
                continue
            flag = max(option.opts, key=len)
            typed.spellings[flags.name_of(flag)] = spelling
            if not equals and not option.is_flag and args and self._is_value(option, args[0]):
                equals, value = "=", args.pop(0)
            elif not equals and _is_optional(option) and not ctx.resilient_parsing:
                equals, value = "=", "yes"
            yield f"{flag}={f'{part}=' if part else ''}{value}" if equals else flag

    def _is_value(self, option: click.Option, token: str) -> bool:
        """What follows `--keyway` may be its yes or no, or else another option, or the command's file."""
        takes_file = any(isinstance(each, click.Argument) for each in self.params)
        return not _is_optional(option) or not (token.startswith("-") or (takes_file and "." in token))

    def _option(self, ctx: click.Context, spelling: str) -> tuple[click.Option | None, str]:
        """The option that is meant and the part that it is aimed at; None for what click is to read as it is."""
        if spelling in self._options:
            return self._options[spelling], ""
        if spelling in ctx.help_option_names or not re.fullmatch(r"--.+|-[^\W\d](?:[^\W\d]|-)*", spelling):
            return None, ""
        term = self._vocabulary.term(spelling)
        if term and (option := self._options[flags.flag_of(term.name)]) and (hasattr(option, "field") or not term.part):
            return option, term.part
        if ctx.resilient_parsing or (spelling[:2] in self._options and spelling[2:] == "auto"):
            return None, ""
        raise click.UsageError(f"There is no option {spelling}. {self._instead_of(flags.name_of(spelling))}", ctx)

    def _instead_of(self, name: str) -> str:
        if name.lower() in _FORMAT_WORDS and "-o" in self._options:
            return "Name a file with -o, and its suffix gives the format: -o gear.step, -o gear.stl."
        return instead_of_input(name, self._vocabulary, self.kind, flags.flag_of) or "See --help-all."

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except GearError as error:
            if self.kind and " is missing" in str(error):
                raise GearError(f"{error}\nExample: gearcad {self.example}", error.faults) from None
            raise

    def _help_all(self, ctx: click.Context, option: click.Parameter, is_given: bool) -> None:
        if is_given and not ctx.resilient_parsing:
            ctx.meta[__name__] = True
            click.echo(ctx.get_help(), color=ctx.color)
            ctx.exit()

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        is_full = ctx.meta.get(__name__, False)
        if is_full and self.details:
            with formatter.section("About"):
                formatter.write_text(self.details)
        groups: dict[str, list[tuple[str, str]]] = {}
        for option in self.get_params(ctx):
            if not (row := option.get_help_record(ctx)) or isinstance(option, click.Argument):
                continue
            if is_full:
                groups.setdefault(getattr(option, "group", "Output"), []).append(row)
            elif option.name != "help" and (brief := getattr(option, "brief", row[1])):
                groups.setdefault("Options", []).append((row[0], brief))
        for group, rows in groups.items():
            with formatter.section(group):
                formatter.write_dl(rows, col_max=34 if is_full else 28)

    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        formatter.write_paragraph()
        for remark in self.remarks:
            formatter.write_text(remark)
        formatter.write(f"Example:\n  gearcad {self.example}\n")


def _is_optional(option: click.Option) -> bool:
    """Whether it may stand with or without a value."""
    return not option.is_flag and option.flag_value == "yes"
