#include "ui/window/help_commands.h"

#include "core/text/text.h"
#include "ui/common/plain_text.h"
#include "ui/window/actions.h"
#include "ui/window/manual.h"

#include <QApplication>

namespace slotwise::ui {
namespace {

void showMouseAndKeys(QWidget* window) {
    const QList<std::pair<QString, QString>> rows{
        {Text::tr("Drag an event"), Text::tr("Move it, swap it, or unplace it. Esc cancels.")},
        {Text::tr("Double-click an event"), Text::tr("Edit it and its course.")},
        {Text::tr("Right-click an event"),
         Text::tr("Pin it, tie it to a room or another event, or show its weeks.")},
        {Text::tr("Shift + drag"), Text::tr("Select a block of events.")},
        {Text::tr("Click a day, a time or a name"),
         Text::tr("Select its events. Ctrl adds to the selection.")},
        {Text::tr("Ctrl + wheel"), Text::tr("Zoom the grid.")},
        {Text::tr("Arrow keys"), Text::tr("Go from place to place. Shift selects, and Ctrl skips a day.")},
        {Text::tr("Space"), Text::tr("Pick up the event, or drop it.")},
        {Text::tr("Shift + Space, Ctrl + Space"), Text::tr("Select the row, or the day.")},
        {QStringLiteral("N"), Text::tr("Go to the next event at the same time.")},
        {Text::tr("Drag or wheel in a chart"),
         Text::tr("Zoom the time axis. Double-click to see the whole run.")}};
    QString html = "<table cellspacing='6'>";
    for (const auto& [gesture, effect] : rows)
        html +=
            filled("<tr><td><b>%1</b></td><td>%2</td></tr>", gesture.toHtmlEscaped(), effect.toHtmlEscaped());
    QMessageBox(QMessageBox::NoIcon, Text::tr("Mouse and keys"), html + "</table>", QMessageBox::Ok, window)
        .exec();
}

void showAbout(QWidget* window) {
    const std::unique_ptr<QMessageBox> box(plainMessage(
        window, QMessageBox::NoIcon, "Slotwise " SLOTWISE_VERSION,
        Text::tr("A workbench for university course timetabling. Its tabu search is that of Halvard Arntzen "
                 "and Arne Løkketangen (2003).") +
            "\n\n" +
            Text::tr(
                "It uses Qt Charts, so it is distributed under the GNU General Public License, version 3.") +
            "\n\n" + Text::tr("The Norwegian and German translations are machine-made.")));
    box->setIconPixmap(QApplication::windowIcon().pixmap(64));
    box->exec();
}

} // namespace

void addHelpCommands(QMenu& menu, QWidget* window) {
    addCommand(menu, "manual", Text::tr("Ma&nual"), {}, window, [window] { (new Manual(window))->show(); });
    addCommand(menu, "keys", Text::tr("&Mouse and keys"), Qt::Key_F1, window,
               [window] { showMouseAndKeys(window); });
    addCommand(menu, "about", Text::tr("&About Slotwise"), {}, window, [window] { showAbout(window); });
}

} // namespace slotwise::ui
