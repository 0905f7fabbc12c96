#include "ui/window/manual.h"

#include <QCoreApplication>
#include <QDir>
#include <QRegularExpression>
#include <QShortcut>
#include <QTextBlock>

namespace slotwise::ui {
namespace {

constexpr int manualWidth = 1040;

/// As installed, or in the checkout that the build folder lies in.
QString manualFolder() {
    const QDir program(QCoreApplication::applicationDirPath());
    for (const char* folder : {"../share/doc/slotwise", "..", "../..", "../../.."})
        if (QFile::exists(program.filePath(folder) + "/docs/user-guide.md"))
            return QDir::cleanPath(program.filePath(folder));
    return {};
}

QString anchorOf(const QTextBlock& heading) {
    static const QRegularExpression punctuation(R"([^\w -])");
    return heading.text().toLower().remove(punctuation).replace(' ', '-');
}

} // namespace

Manual::Manual(QWidget* parent) : QTextBrowser(parent) {
    setWindowFlag(Qt::Window);
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Manual, in English"));
    setObjectName("manualPages");
    setOpenLinks(false);
    document()->setDocumentMargin(16);
    resize(manualWidth, 660);
    connect(this, &QTextBrowser::anchorClicked, this, &Manual::follow);
    new QShortcut(QKeySequence::Cancel, this, [this] { close(); });
    if (const QString folder = manualFolder(); folder.isEmpty())
        setPlainText(tr("The manual is not installed."));
    else
        setSource(QUrl::fromLocalFile(folder + "/docs/README.md"));
}

void Manual::follow(const QUrl& link) {
    const QUrl page = source().resolved(link);
    if (!page.isLocalFile())
        return;
    setSource(page.adjusted(QUrl::RemoveFragment));
    // Qt's Markdown gives headings no anchors.
    for (QTextBlock block = document()->begin(); block.isValid() && page.hasFragment(); block = block.next())
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block) == page.fragment()) {
            moveCursor(QTextCursor::End);
            setTextCursor(QTextCursor(block));
            return;
        }
}

QVariant Manual::loadResource(int type, const QUrl& name) {
    if (type == QTextDocument::MarkdownResource && name.fileName() != "README.md")
        return "[← Contents](README.md)\n\n" + QTextBrowser::loadResource(type, name).toByteArray();
    if (type != QTextDocument::ImageResource)
        return QTextBrowser::loadResource(type, name);
    const QImage picture(source().resolved(name).toLocalFile());
    constexpr int widest = manualWidth - 60;
    return picture.width() > widest ? picture.scaledToWidth(widest, Qt::SmoothTransformation) : picture;
}

} // namespace slotwise::ui
