"""The open cheque's front, or in its place its back."""

from functools import cached_property

from PySide6.QtWidgets import QStackedWidget

from recognizers import Box, Profile
from recognizers.geometry import Image
from workstation.services.cheque_pages import unread
from workstation.ui.canvas.pixels import to_pixmap
from workstation.ui.canvas.view import ChequeView


class Sides(QStackedWidget):
    def __init__(self) -> None:
        super().__init__()
        self.front = ChequeView()
        self.addWidget(self.front)

    @cached_property
    def back(self) -> ChequeView:
        back = ChequeView()
        back.setAccessibleName(self.tr("Back of the cheque"))
        back.show_boxes(False)
        self.addWidget(back)
        return back

    @property
    def shows_back(self) -> bool:
        return self.currentWidget() is not self.front

    @property
    def view(self) -> ChequeView:
        return self.back if self.shows_back else self.front

    def show_front(self) -> None:
        self.setCurrentWidget(self.front)

    def show_back(self, page: Image, profile: Profile) -> None:
        self.setCurrentWidget(self.back)
        self.back.show_page(to_pixmap(page), unread(profile, Box(0, 0, page.shape[1], len(page))))
