"""What the workstation raises on purpose."""


class WorkstationError(Exception):
    """The base of every error below. Its message is written for the user."""


class ScanError(WorkstationError):
    """A file or one of its pages gives no pixels. The message is the cause, without the name."""


class NotAScanError(ScanError):
    """The file is in no format that scans come in."""


class ListError(WorkstationError):
    """A list of files cannot be understood."""


class ExportError(WorkstationError):
    """An export could not be written; whatever was at its path is untouched."""


class StoreError(WorkstationError):
    """The database refused; nothing of the failed change is in it."""


class NoDatabaseError(StoreError):
    """There is no database to open, and none was to be made."""


class ConnectionLostError(StoreError):
    """The server is out of reach. A change that was being committed just then may be stored."""


class ConflictError(StoreError):
    """What was being worked on changed in the database meanwhile."""


class NotAllowedError(WorkstationError):
    """The operator's roles, or a control of the office, forbid it."""


class OfficeError(WorkstationError):
    """An operator, a batch or a backup cannot be as it was asked to be."""


class AccountError(WorkstationError):
    """An account is unknown, or cannot be as it was asked to be."""


class FormError(WorkstationError):
    """An enrolment form cannot be printed, or a page is no usable page of one."""


class CancelledError(WorkstationError):
    """A long job was stopped on request."""
