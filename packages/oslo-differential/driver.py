"""Answers with the real oslo.policy: a trial in on each line, its answers out on one."""

import ast
import itertools
import json
import logging
import re
import sys
import tempfile
import warnings
from importlib.metadata import version
from pathlib import Path
from typing import Callable, Literal, TypedDict
from unittest import mock

import yaml
from oslo_config import cfg
from oslo_policy import _checks, opts, policy

Fields = dict[str, object]
Answer = Literal["allow", "deny", "raise", "unreadable", "exotic"]


class Deprecated(TypedDict):
    name: str
    rule: str


class RequiredDefault(TypedDict):
    name: str
    rule: str


class Default(RequiredDefault, total=False):
    scopeTypes: list[str]
    deprecated: Deprecated


class Options(TypedDict):
    rules: str
    defaults: list[Default]
    defaultRule: str
    enforceScope: bool
    enforceNewDefaults: bool
    remote: dict[str, str]


class Question(TypedDict):
    action: str
    credentials: Fields
    target: Fields


class Trial(TypedDict):
    options: Options
    questions: list[Question]
    knownDifferences: bool


def load(options: Options, file: Path) -> policy.Enforcer:
    file.write_text(options["rules"], encoding="utf-8")
    conf = cfg.ConfigOpts()
    conf(args=[], default_config_files=[], default_config_dirs=[], use_env=False)
    opts.set_defaults(conf)
    for name, value in {
        "policy_dirs": [],
        "policy_default_rule": options["defaultRule"],
        "enforce_scope": options["enforceScope"],
        "enforce_new_defaults": options["enforceNewDefaults"],
        "remote_content_type": options["remote"]["contentType"],
    }.items():
        conf.set_override(name, value, group="oslo_policy")
    enforcer = policy.Enforcer(conf, policy_file=str(file))
    for one in options["defaults"]:
        old = one.get("deprecated")
        deprecated = old and policy.DeprecatedRule(
            old["name"], old["rule"], deprecated_reason="renamed", deprecated_since="1"
        )
        enforcer.register_default(
            policy.RuleDefault(
                one["name"], one["rule"], scope_types=one.get("scopeTypes"), deprecated_rule=deprecated
            )
        )
    enforcer.load_rules()
    # The file does not change, so spare each decision a look at it.
    enforcer.use_conf = False
    return enforcer


def decide(enforcer: policy.Enforcer, question: Question) -> Answer:
    try:
        allowed = enforcer.enforce(question["action"], question["target"], question["credentials"])
    except Exotic:
        return "exotic"
    except Exception:
        return "raise"
    return "allow" if allowed else "deny"


# What follows models the differences in docs/compatibility.md. It is used only to ask again about
# a decision on which Bylaw and the unchanged oslo.policy disagree.


class Exotic(Exception):
    """The decision reached Python syntax that Bylaw refuses with a warning."""


SERIALS = itertools.count()
CONVERSION = re.compile(r"%[%sra]|%\((?P<name>(?:[^()]|\([^()]*\))*)\)(?P<known>[hlL]?[sdiu])?|%")


class Unequal:
    def __str__(self) -> str:
        return f"<unequal {next(SERIALS)}>"

    __repr__ = __str__


class UnequalDict(Unequal, dict[str, object]):
    pass


class UnequalList(Unequal, list[object]):
    pass


def unequal(value: object) -> object:
    if isinstance(value, dict):
        return UnequalDict({name: unequal(inner) for name, inner in value.items()})
    return UnequalList(map(unequal, value)) if isinstance(value, list) else value


def is_exotic_left(left: str) -> bool:
    try:
        return isinstance(ast.literal_eval(left), (list, tuple, set, dict)) or "\\N{" in left
    except ValueError:
        return re.search(r"\{|\bfor\b", left) is not None


def with_differences(base: type[_checks.Check]) -> type[_checks.Check]:
    class Check(base):  # type: ignore[valid-type,misc]
        def __call__(
            self, target: Fields, creds: Fields, enforcer: policy.Enforcer, current_rule: str = ""
        ) -> bool:
            roles = creds.get("roles")
            if self.kind == "role" and isinstance(roles, (str, dict)):
                creds = {"roles": [roles]}
            result = super().__call__(unequal(target), unequal(creds), enforcer, current_rule)
            for slot in CONVERSION.finditer(self.match):
                if slot["name"] is not None and slot["name"] not in target:
                    return False
                if slot[0] == "%" or (slot["name"] is not None and not slot["known"]):
                    raise Exotic
            if is_exotic_left(self.kind):
                raise Exotic
            return bool(result)

    return Check


DIFFERENT_CHECKS: dict[str | None, Callable[[str, str], _checks.Check]] = {
    "role": with_differences(_checks.RoleCheck),
    None: with_differences(_checks.GenericCheck),
}


def answer(trial: Trial, file: Path) -> list[Answer]:
    checks = DIFFERENT_CHECKS if trial["knownDifferences"] else {}
    try:
        with mock.patch.dict(_checks.registered_checks, checks):
            enforcer = load(trial["options"], file)
    except Exception as error:
        failure: Answer = "unreadable" if isinstance(error.__context__, yaml.YAMLError) else "raise"
        return [failure] * len(trial["questions"])
    return [decide(enforcer, question) for question in trial["questions"]]


def main() -> None:
    logging.disable()
    warnings.simplefilter("ignore")
    _checks.get_extensions()
    # A cycle runs until this limit. No generated policy comes near it otherwise.
    sys.setrecursionlimit(250)
    print(json.dumps(f"oslo.policy {version('oslo.policy')}, Python {sys.version.split()[0]}"), flush=True)
    with tempfile.TemporaryDirectory() as folder:
        for line in sys.stdin:
            print(json.dumps(answer(json.loads(line), Path(folder, "policy.yaml"))), flush=True)


if __name__ == "__main__":
    main()
