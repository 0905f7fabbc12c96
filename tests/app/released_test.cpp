// What release 1.0 answered to a script of commands on its own projects. A later release may add JSON keys
// and append CSV columns, and must give the rest unchanged. Never record these answers anew.

#include "tests/app/cli_fixture.h"

#include <QDir>
#include <QJsonArray>

namespace slotwise::test {
namespace {

void expectIncludes(const QJsonObject& now, const QJsonObject& released) {
    for (const QString& key : released.keys()) {
        SCOPED_TRACE(key.toStdString());
        if (released[key].isObject())
            expectIncludes(now[key].toObject(), released[key].toObject());
        else
            EXPECT_EQ(now[key].toVariant(), released[key].toVariant())
                << now[key].toVariant().toString().toStdString();
    }
}

void expectSameRows(const QString& text, bool table, const QJsonArray& released) {
    const QStringList rows = text.split(table ? "\r\n" : "\n", Qt::SkipEmptyParts);
    ASSERT_EQ(rows.size(), released.size());
    for (qsizetype row = 0; row < rows.size(); ++row)
        EXPECT_THAT((rows[row] + ',').toStdString(),
                    testing::StartsWith((released[row].toString() + ',').toStdString()));
}

using Released = CliFixture;

TEST_F(Released, TheFirstReleasesScriptGetsTheSameAnswers) {
    for (const QFileInfo& file : QDir(dataPath("release-1.0")).entryInfoList(QDir::Files))
        scratch.write(file.fileName(), readFile(file.filePath()));
    scratch.write("version-1.slotwise", readFile(dataPath("version-1.slotwise")));
    const QJsonArray steps = QJsonDocument::fromJson(scratch.read("script.json")).array();
    ASSERT_GT(steps.size(), 20);
    for (const auto& entry : steps) {
        const QJsonObject step = entry.toObject();
        SCOPED_TRACE(step["run"].toString().toStdString());
        ASSERT_EQ(run(step["run"].toString() + " --json"), step["status"].toInt()) << errors;
        expectIncludes(json, step["json"].toObject());
        for (const auto& key : step["keys"].toArray())
            EXPECT_TRUE(json.contains(key.toString())) << key.toString().toStdString();
        if (const QString file = step["file"].toString(); !file.isEmpty())
            expectSameRows(QString::fromUtf8(scratch.read(file)).remove(QChar::ByteOrderMark),
                           file.endsWith(".csv"), step["lines"].toArray());
    }
}

} // namespace
} // namespace slotwise::test
