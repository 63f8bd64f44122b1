"""List the causes that the layers below give in English, so that Qt's tools can translate them.

A name in braces stands for any text. `{cause}` is itself translated.
"""

from workstation.keying.parts import QT_TRANSLATE_NOOP

KNOWN_CAUSES = (
    QT_TRANSLATE_NOOP("Cause", "the page is blank"),
    QT_TRANSLATE_NOOP("Cause", "the image is blank"),
    QT_TRANSLATE_NOOP("Cause", "its account was erased, so it was not stored"),
    QT_TRANSLATE_NOOP(
        "Cause",
        "no cheque found: it has no code line, and neither its lines nor its text are a cheque's",
    ),
    QT_TRANSLATE_NOOP("Cause", "the page has more than the limit of {most} cheques"),
    QT_TRANSLATE_NOOP("Cause", "cheque {number} of the page is no longer found"),
    QT_TRANSLATE_NOOP("Cause", "it is the back of {file}"),
    QT_TRANSLATE_NOOP("Cause", "it is the grey view of {file}"),
    QT_TRANSLATE_NOOP("Cause", "it is hidden; name it to have it read"),
    QT_TRANSLATE_NOOP("Cause", "it is a thumbnail; name it to have it read"),
    QT_TRANSLATE_NOOP("Cause", "it is a folder of thumbnails; name it to have it read"),
    QT_TRANSLATE_NOOP("Cause", "the reader failed on this page: {error}"),
    QT_TRANSLATE_NOOP("Cause", "every worker that read this page stopped dead; scan it again"),
    QT_TRANSLATE_NOOP("Cause", "the PDF is damaged or cut off"),
    QT_TRANSLATE_NOOP("Cause", "the PDF is protected by a password"),
    QT_TRANSLATE_NOOP("Cause", "the image is damaged or cut off"),
    QT_TRANSLATE_NOOP("Cause", "a template in the database is damaged"),
    QT_TRANSLATE_NOOP("Cause", "the file is larger than the limit of {most} MB"),
    QT_TRANSLATE_NOOP("Cause", "the file has more than the limit of {most} pages"),
    QT_TRANSLATE_NOOP("Cause", "the page is larger than the limit of {most} megapixels"),
    QT_TRANSLATE_NOOP(
        "Cause", "the file is not a JPEG, PNG, TIFF, PDF or other image that can be read"
    ),
    QT_TRANSLATE_NOOP("Cause", "this is not a regular file"),
    QT_TRANSLATE_NOOP("Cause", "the file is empty"),
    QT_TRANSLATE_NOOP("Cause", "there is no such file"),
    QT_TRANSLATE_NOOP("Cause", "the file cannot be opened: {cause}"),
    QT_TRANSLATE_NOOP("Cause", "the file cannot be read: {cause}"),
    QT_TRANSLATE_NOOP("Cause", "the file has no page {page}"),
    QT_TRANSLATE_NOOP("Cause", "the file has changed since it was read"),
    QT_TRANSLATE_NOOP("Cause", "the file is in a database that is not open"),
    QT_TRANSLATE_NOOP("Cause", "no scan was found"),
    QT_TRANSLATE_NOOP("Cause", "Permission denied"),
    QT_TRANSLATE_NOOP("Cause", "No such file or directory"),
    QT_TRANSLATE_NOOP("Cause", "No space left on device"),
    QT_TRANSLATE_NOOP("Cause", "Read-only file system"),
    QT_TRANSLATE_NOOP("Cause", "{path} cannot be written: {cause}"),
    QT_TRANSLATE_NOOP("Cause", "{path} cannot be watched: {cause}"),
    QT_TRANSLATE_NOOP("Cause", "{path} cannot be opened: {cause}"),
    QT_TRANSLATE_NOOP("Cause", "{path} is not a file"),
    QT_TRANSLATE_NOOP("Cause", "{path} is in use; name a folder that is new or empty"),
    QT_TRANSLATE_NOOP(
        "Cause",
        "{path} is the database itself or another of ChequeDesk's, and would be lost; name "
        "another file, or move that one away first",
    ),
    QT_TRANSLATE_NOOP("Cause", "{path}, line {line}"),
    QT_TRANSLATE_NOOP("Cause", "{path}, page {page}"),
    QT_TRANSLATE_NOOP("Cause", "no file is listed"),
    QT_TRANSLATE_NOOP("Cause", "no cheque is listed"),
    QT_TRANSLATE_NOOP("Cause", "no column is headed '{name}'"),
    QT_TRANSLATE_NOOP("Cause", "two columns are headed '{name}'"),
    QT_TRANSLATE_NOOP(
        "Cause",
        "no column is named after a field ({names}); if these are crops, say of which field",
    ),
    QT_TRANSLATE_NOOP("Cause", "the '{name}' column is empty"),
    QT_TRANSLATE_NOOP("Cause", "these columns are not compared: {names}."),
    QT_TRANSLATE_NOOP("Cause", "the row '{text}' was passed over."),
    QT_TRANSLATE_NOOP("Cause", "this workbook is old or has a password; save it as plain .xlsx"),
    QT_TRANSLATE_NOOP("Cause", "this is no .xlsx workbook, or it is damaged; save it again"),
    QT_TRANSLATE_NOOP("Cause", "this is not CSV text; save it as CSV UTF-8"),
    QT_TRANSLATE_NOOP("Cause", "there are more cells than columns; put a comma in quotes"),
    QT_TRANSLATE_NOOP("Cause", "the letters of '{text}' were lost; save the list as CSV UTF-8"),
    QT_TRANSLATE_NOOP("Cause", "a spreadsheet has rounded account {name}; store it as text"),
    QT_TRANSLATE_NOOP("Cause", "'{text}' is not the number of a page"),
    QT_TRANSLATE_NOOP("Cause", "'{text}' is no cheque number"),
    QT_TRANSLATE_NOOP("Cause", "'{text}' is no amount; write it as 1234.50"),
    QT_TRANSLATE_NOOP("Cause", "'{text}' is no date; write it as 2016-02-28"),
    QT_TRANSLATE_NOOP(
        "Cause", "'{text}' is no code line; keep it as text, and the list as CSV UTF-8"
    ),
    QT_TRANSLATE_NOOP("Cause", "'{text}' in the column '{name}' is neither yes nor no"),
    QT_TRANSLATE_NOOP(
        "Cause",
        "'{text}' is no account that a code line of {country} names; write it as `chequedesk "
        "read --json` prints it, with its branch",
    ),
    QT_TRANSLATE_NOOP("Cause", "no cheque can be for '{text}'"),
    QT_TRANSLATE_NOOP("Cause", "cheque {number} is listed twice, with different values"),
    QT_TRANSLATE_NOOP("Cause", "Cheque {number} of account {name} was void, and now is not."),
    QT_TRANSLATE_NOOP("Cause", "a quotation mark is not closed"),
    QT_TRANSLATE_NOOP("Cause", "the list is larger than the limit of {most} MB"),
    QT_TRANSLATE_NOOP("Cause", "a character is not UTF-8 like the rest"),
    QT_TRANSLATE_NOOP("Cause", "this is not COCO: {error}"),
    QT_TRANSLATE_NOOP("Cause", "this is not XML: {error}"),
    QT_TRANSLATE_NOOP("Cause", "this is no saved run: {error}"),
    QT_TRANSLATE_NOOP("Cause", "an annotation is of image {number}, which is not listed"),
    QT_TRANSLATE_NOOP("Cause", "PAGE XML has no DOCTYPE; take it out"),
    QT_TRANSLATE_NOOP(
        "Cause", "the image is {width} x {height} pixels, and the labels are for {size}"
    ),
    QT_TRANSLATE_NOOP("Cause", "the name of account {name} is too long for a form's code"),
    QT_TRANSLATE_NOOP("Cause", "it was printed by another version of ChequeDesk"),
    QT_TRANSLATE_NOOP("Cause", "its code is not that of an enrolment form"),
    QT_TRANSLATE_NOOP(
        "Cause", "the code at its top cannot be read; scan it again at 200 dpi or more"
    ),
    QT_TRANSLATE_NOOP("Cause", "it is not an enrolment form: it has no corner marks"),
    QT_TRANSLATE_NOOP("Cause", "its corner marks are cut off or covered; scan the whole page"),
    QT_TRANSLATE_NOOP(
        "Cause", "its corner marks do not line up; scan one page at a time, lying flat"
    ),
    QT_TRANSLATE_NOOP("Cause", "it belongs to account {name}"),
    QT_TRANSLATE_NOOP("Cause", "it was printed for someone who is not a holder of the account"),
    QT_TRANSLATE_NOOP("Cause", "it is in {one}, and the account's language is {other}"),
    QT_TRANSLATE_NOOP(
        "Cause", "it has the words of another version of ChequeDesk; print a new form"
    ),
    QT_TRANSLATE_NOOP("Cause", "there is no account {name} in this database"),
    QT_TRANSLATE_NOOP("Cause", "no account can be read in its code line"),
    QT_TRANSLATE_NOOP("Cause", "account {name} needs a language first"),
    QT_TRANSLATE_NOOP("Cause", "{name} is a holder already"),
    QT_TRANSLATE_NOOP("Cause", "account {name} has no list of issued cheques"),
    QT_TRANSLATE_NOOP("Cause", "that takes the role of {roles}, which {name} does not have"),
    QT_TRANSLATE_NOOP("Cause", "this database has no operator {name}; ask a supervisor"),
    QT_TRANSLATE_NOOP("Cause", "having no password, {name} must log in to the system by that name"),
    QT_TRANSLATE_NOOP("Cause", "too many wrong passwords were given; try again in {seconds} s"),
    QT_TRANSLATE_NOOP("Cause", "the password is wrong"),
    QT_TRANSLATE_NOOP("Cause", "an operator needs a name"),
    QT_TRANSLATE_NOOP("Cause", "a password needs at least {count} characters"),
    QT_TRANSLATE_NOOP("Cause", "somebody must be a supervisor"),
    QT_TRANSLATE_NOOP("Cause", "there is no operator {name}; give them a role first"),
    QT_TRANSLATE_NOOP("Cause", "there is an operator {name} already"),
    QT_TRANSLATE_NOOP("Cause", "two keys differ, and only a supervisor may settle that"),
    QT_TRANSLATE_NOOP(
        "Cause", "others have passwords, so {name} must set one before giving a second key"
    ),
    QT_TRANSLATE_NOOP("Cause", "nobody checks their own work"),
    QT_TRANSLATE_NOOP("Cause", "a second key needs two operators who are clerks or supervisors"),
    QT_TRANSLATE_NOOP("Cause", "a second key that differs stays, for a supervisor to settle"),
    QT_TRANSLATE_NOOP("Cause", "this cheque changed while it was open; look at it again"),
    QT_TRANSLATE_NOOP(
        "Cause",
        "item {number} went out in the {kind} file, and is final until a supervisor reverses it",
    ),
    QT_TRANSLATE_NOOP("Cause", "this item came without an image"),
    QT_TRANSLATE_NOOP("Cause", "its image is not at hand; import it again"),
    QT_TRANSLATE_NOOP("Cause", "this page has been taken as a cheque already"),
    QT_TRANSLATE_NOOP(
        "Cause",
        "only a supervisor may import under the business date {date}; leave out --today, or "
        "have a supervisor import or queue these files",
    ),
    QT_TRANSLATE_NOOP("Cause", "there is no batch {number}"),
    QT_TRANSLATE_NOOP("Cause", "a batch has from 1 to {most} cheques"),
    QT_TRANSLATE_NOOP("Cause", "batch {name} has been released, and is read-only"),
    QT_TRANSLATE_NOOP("Cause", "batch {name} changed meanwhile; look at it again"),
    QT_TRANSLATE_NOOP("Cause", "batch {name} has undecided cheques: {count}"),
    QT_TRANSLATE_NOOP(
        "Cause", "batch {name} has undecided cheques: {count}, the first of them item {number}"
    ),
    QT_TRANSLATE_NOOP("Cause", "batch {name} does not balance; to release it so, say why"),
    QT_TRANSLATE_NOOP("Cause", "record {number}"),
    QT_TRANSLATE_NOOP("Cause", "the file is cut off in the middle of this record"),
    QT_TRANSLATE_NOOP("Cause", "the clearing item is cut off"),
    QT_TRANSLATE_NOOP("Cause", "the clearing file is sound, but holds no cheque"),
    QT_TRANSLATE_NOOP("Cause", "it is an X9 file, which takes the profile {one}, not {other}"),
    QT_TRANSLATE_NOOP("Cause", "it is a credit of {amount}, and no cheque"),
    QT_TRANSLATE_NOOP(
        "Cause",
        "it is preliminary information of the cheque {line} for {amount}, which is not yet "
        "presented",
    ),
    QT_TRANSLATE_NOOP(
        "Cause", "it is a notice, of no value, of the return of the cheque {line} for {amount}"
    ),
    QT_TRANSLATE_NOOP("Cause", "item {number} does not fit a record: {error}"),
    QT_TRANSLATE_NOOP("Cause", "there is no batch {number} with cheques of the profile us"),
    QT_TRANSLATE_NOOP("Cause", "an X9 file takes cheques of the profile us, and there are none"),
    QT_TRANSLATE_NOOP("Cause", "no cheque was returned"),
    QT_TRANSLATE_NOOP("Cause", "no cheque was cleared"),
    QT_TRANSLATE_NOOP("Cause", "these items are preliminary, or notices; wait for the final file"),
    QT_TRANSLATE_NOOP(
        "Cause", "the items of a test file cannot go into one file with real cheques"
    ),
    QT_TRANSLATE_NOOP("Cause", "give the routing numbers of the file's origin and its destination"),
    QT_TRANSLATE_NOOP("Cause", "{text} is no routing number"),
    QT_TRANSLATE_NOOP("Cause", "item {number} has no amount; key it on the desk"),
    QT_TRANSLATE_NOOP("Cause", "item {number} has no code line; key it on the desk"),
    QT_TRANSLATE_NOOP(
        "Cause",
        "the code line of item {number} is a doubtful reading that nobody has confirmed; open "
        "it on the desk, key or confirm its code line, and return it again",
    ),
    QT_TRANSLATE_NOOP("Cause", "there is no item {number} that stands as sent in a clearing file"),
    QT_TRANSLATE_NOOP("Cause", "say why the cheque is taken back"),
    QT_TRANSLATE_NOOP("Cause", "a verdict was changed while the file was written; write it again"),
    QT_TRANSLATE_NOOP("Cause", "the currency and the order of the date of {country} are fixed"),
    QT_TRANSLATE_NOOP("Cause", "{text} is not a currency code of ISO 4217, such as GBP"),
    QT_TRANSLATE_NOOP(
        "Cause", "a limit for large amounts must not be looser than that for all amounts"
    ),
    QT_TRANSLATE_NOOP("Cause", "no cheque has a verdict yet, and no page is annotated"),
    QT_TRANSLATE_NOOP(
        "Cause",
        "whole images of the office's cheques are exported only by a supervisor; a researcher "
        "may export the format crops",
    ),
    QT_TRANSLATE_NOOP("Cause", "the expert {name} does not read {fields}"),
    QT_TRANSLATE_NOOP("Cause", "this curve is not of the reader that the desk uses"),
    QT_TRANSLATE_NOOP("Cause", "the run has not one reading for each example"),
    QT_TRANSLATE_NOOP("Cause", "the thresholds were changed meanwhile; look at the curve again"),
    QT_TRANSLATE_NOOP("Cause", "the site has no layout {name} of its own"),
    QT_TRANSLATE_NOOP("Cause", "the name {name} is taken by {owner}"),
    QT_TRANSLATE_NOOP(
        "Cause", "the amount was transcribed otherwise meanwhile; cut the digits again"
    ),
    QT_TRANSLATE_NOOP("Cause", "a digit of an amount can only be made another digit"),
    QT_TRANSLATE_NOOP("Cause", "a template was changed or removed meanwhile"),
    QT_TRANSLATE_NOOP("Cause", "learning was cancelled"),
    QT_TRANSLATE_NOOP("Cause", "the learned state was changed meanwhile; learn again"),
    QT_TRANSLATE_NOOP("Cause", "{path} is the database itself"),
    QT_TRANSLATE_NOOP("Cause", "{path} is the database itself; choose another file"),
    QT_TRANSLATE_NOOP("Cause", "{path} fails its audit, so it was not restored: {cause}"),
    QT_TRANSLATE_NOOP("Cause", "{path} holds nothing, so it was not restored"),
    QT_TRANSLATE_NOOP("Cause", "{path} is not empty, so nothing was copied"),
    QT_TRANSLATE_NOOP("Cause", "there is no database at {path}"),
    QT_TRANSLATE_NOOP("Cause", "{path} is not a ChequeDesk database"),
    QT_TRANSLATE_NOOP("Cause", "{path} was made by a newer ChequeDesk; upgrade to open it"),
    QT_TRANSLATE_NOOP(
        "Cause", "{path} is locked by another program; try again when that has finished"
    ),
    QT_TRANSLATE_NOOP("Cause", "{path} cannot be opened; check the path and its permissions"),
    QT_TRANSLATE_NOOP("Cause", "{path} is damaged; restore it from a backup"),
    QT_TRANSLATE_NOOP("Cause", "{path} cannot grow because the disk is full"),
    QT_TRANSLATE_NOOP(
        "Cause", "{path} cannot be read or written; its disk may be full, failing or gone"
    ),
    QT_TRANSLATE_NOOP("Cause", "{path} is read-only"),
    QT_TRANSLATE_NOOP("Cause", "{path} does not allow that to this database user"),
    QT_TRANSLATE_NOOP("Cause", "{path} refused a part of the change"),
    QT_TRANSLATE_NOOP("Cause", "{path} refused: {error}"),
    QT_TRANSLATE_NOOP("Cause", "{path} cannot be reached: {error}"),
    QT_TRANSLATE_NOOP("Cause", "the connection to {path} was lost"),
    QT_TRANSLATE_NOOP("Cause", "{path} must be created with the encoding UTF8"),
    QT_TRANSLATE_NOOP(
        "Cause", "{scheme}:// databases are not supported; give a file or postgresql://"
    ),
    QT_TRANSLATE_NOOP("Cause", "the scan is gone; the database may have been restored"),
    QT_TRANSLATE_NOOP("Cause", "what was open is gone; the database may have been restored"),
)
