#include "core/text/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace slotwise {
namespace {

QString spokenAs(const QString& code) {
    const QString language = code.toLower().replace('-', '_').section('_', 0, 0);
    // Readers of Nynorsk are served better by Bokmål than by English.
    if (language == "no" || language == "nn")
        return "nb";
    return languageCodes().contains(language) ? language : QString();
}

QString systemLanguage() {
    for (const QString& wanted : QLocale::system().uiLanguages())
        if (QString language = spokenAs(wanted); !language.isEmpty())
            return language;
    return "en";
}

void installTranslator(const QString& name, const QString& folder) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(name, folder))
        QCoreApplication::installTranslator(translator);
}

} // namespace

QStringList languageCodes() {
    return {"en", "nb", "de"};
}

bool installLanguage(const QString& code) {
    const QString language = code.isEmpty() ? systemLanguage() : spokenAs(code);
    if (language.isEmpty())
        return false;
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    const QLocale chosen(language == "en" ? "en_GB" : language);
    QLocale::setDefault(QLocale::system().language() == chosen.language() ? QLocale::system() : chosen);
    // For its own dialogs, Qt's only Norwegian is Nynorsk.
    installTranslator("qtbase_" + (language == "nb" ? "nn" : language),
                      QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    // English has a catalogue too, for its plurals.
    installTranslator("slotwise_" + language, ":/translations");
    return true;
}

} // namespace slotwise
