#!/bin/sh
# Puts ChequeDesk into this user's applications menu. Run it again after moving the folder.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
menu="${XDG_DATA_HOME:-$HOME/.local/share}/applications"
mkdir -p "$menu"
cat > "$menu/chequedesk.desktop" <<END
[Desktop Entry]
Type=Application
Name=ChequeDesk
Comment=Read handwritten bank cheques
Exec="$here/chequedesk"
Icon=$here/chequedesk.png
Categories=Office;Finance;
StartupWMClass=ChequeDesk
END
echo "Added $menu/chequedesk.desktop"
