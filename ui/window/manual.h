#pragma once

#include <QTextBrowser>

namespace slotwise::ui {

/// The pages of docs/ in a window of their own, which deletes itself when closed.
class Manual : public QTextBrowser {
    Q_OBJECT

public:
    explicit Manual(QWidget* parent);

protected:
    QVariant loadResource(int type, const QUrl& name) override;

private:
    void follow(const QUrl& link);
};

} // namespace slotwise::ui
