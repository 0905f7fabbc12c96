#include "core/text/language.h"
#include "ui/common/theme.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>
#include <gtest/gtest.h>

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
        // The offscreen platform remarks on every window.
        if (!message.startsWith("This plugin does not support"))
            std::fprintf(stderr, "%s\n", qPrintable(message));
    });
    qunsetenv("QT_QPA_PLATFORMTHEME");
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_RUNTIME_DIR"})
        qputenv(name, home.path().toUtf8());
    QCoreApplication::setOrganizationName("slotwise");
    const QApplication application(argc, argv);
    slotwise::installLanguage("en");
    slotwise::ui::applyTheme(slotwise::ui::Theme::Light);
    return RUN_ALL_TESTS();
}
