#pragma once

#include <QStringList>

namespace slotwise {

/// The codes of the languages that Slotwise speaks, English first.
QStringList languageCodes();

/// Makes all later text, day names and numbers follow a language. An empty code means the system's, or
/// English if Slotwise does not speak that. Needs a QCoreApplication. Returns false for an unknown code.
bool installLanguage(const QString& code);

} // namespace slotwise
