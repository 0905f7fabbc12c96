#include "core/text/language.h"

#include <QCoreApplication>
#include <gtest/gtest.h>

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    const QCoreApplication application(argc, argv);
    slotwise::installLanguage("en");
    return RUN_ALL_TESTS();
}
