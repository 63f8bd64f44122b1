"""The operators: their roles, their passwords, and knowing who is at the desk."""

import hashlib
import hmac
import secrets
from collections.abc import Iterable

from workstation.errors import NotAllowedError, OfficeError
from workstation.services.cases import stamp_now
from workstation.services.roles import Duty
from workstation.services.session import Session
from workstation.store.interface import Store
from workstation.store.operators import Role

SHORTEST_PASSWORD = 8

_SCRYPT_COST = 2**15


def set_operator(
    session: Session, name: str, roles: Iterable[Role], password: str | None = None
) -> None:
    """Whoever adds the first operator becomes a supervisor, so as not to be locked out.

    Without a password, any that the operator has stays.
    """
    operators, stamp, name = session.store.operators, stamp_now(session.operator), name.strip()
    if not name:
        raise OfficeError("an operator needs a name")
    hashed = None if password is None else _new_hash(password)
    with session.store.transaction():
        session.require(Duty.SUPERVISE)
        if not operators.everyone() and name != session.operator:
            operators.set_roles(session.operator, frozenset({Role.SUPERVISOR}), stamp)
        for other in operators.everyone():
            if other != name and other.casefold() == name.casefold():
                raise OfficeError(f"there is an operator {other} already")
        operators.set_roles(name, frozenset(roles), stamp)
        if hashed:
            operators.set_password(name, hashed, stamp)
        if not any(Role.SUPERVISOR in each.roles for each in operators.everyone().values()):
            raise OfficeError("somebody must be a supervisor")


def set_password(session: Session, name: str, password: str | None) -> None:
    """Anyone may choose a new one for themselves. None takes it away."""
    hashed = None if password is None else _new_hash(password)
    with session.store.transaction():
        if name != session.operator or password is None:
            session.require(Duty.SUPERVISE)
        if name not in session.store.operators.everyone():
            raise OfficeError(f"there is no operator {name}; give them a role first")
        session.store.operators.set_password(name, hashed, stamp_now(session.operator))


def is_known_by_login(store: Store, login: str) -> bool:
    """Whether the system's word is enough: for a single user, or an operator with no password."""
    everyone = store.operators.everyone()
    operator = everyone.get(login)
    return not everyone or bool(operator and operator.roles and not operator.password_hash)


def has_password(store: Store, name: str) -> bool:
    operator = store.operators.everyone().get(name)
    return bool(operator and operator.password_hash)


def sign_in(store: Store, name: str, password: str, login: str) -> str:
    """Gives the operator's name, or raises."""
    name = name.strip()
    if name == login and is_known_by_login(store, login):
        return name
    operator = store.operators.everyone().get(name)
    if operator is None or not operator.roles:
        raise NotAllowedError(f"this database has no operator {name}; ask a supervisor")
    if operator.password_hash is None:
        raise NotAllowedError(f"having no password, {name} must log in to the system by that name")
    _, cost, salt, _ = operator.password_hash.split("$")
    if not hmac.compare_digest(_hashed(password, int(cost), salt), operator.password_hash):
        raise NotAllowedError("the password is wrong")
    return name


def _new_hash(password: str) -> str:
    if len(password) < SHORTEST_PASSWORD:
        raise OfficeError(f"a password needs at least {SHORTEST_PASSWORD} characters")
    return _hashed(password, _SCRYPT_COST, secrets.token_hex(16))


def _hashed(password: str, cost: int, salt: str) -> str:
    secret = password.encode(errors="surrogateescape")
    key = hashlib.scrypt(secret, salt=bytes.fromhex(salt), n=cost, r=8, p=1, maxmem=2048 * cost)
    return f"scrypt${cost}${salt}${key.hex()}"
