#include "engine/values/qt_bytes.h"
#include "tests/cli/cli.h"
#include "tests/support/excess.h"
#include "tests/support/projects.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

#include <gmock/gmock.h>
#include <unistd.h>

namespace t5::test {
namespace {

using testing::HasSubstr;

class Surroundings : public Cli {
protected:
    /// `start` is a command that runs the one after it.
    static Outcome under(const QStringList& start, const QStringList& arguments)
    {
        return run(start.front(),
                   start.mid(1) + QStringList{programPath("t5studio-cli")} + arguments);
    }

    /// Copies the thermostat example, and returns its project file.
    QString exampleIn(const QString& folder) const
    {
        QDir().mkpath(scratch.path(folder));
        run("cp", {"-r", sourcePath("resources/examples/thermostat") + "/.", scratch.path(folder)});
        return scratch.path(folder + "/thermostat.t5proj");
    }

    /// All the files that the main jobs make of it.
    static QMap<QString, Bytes> outputsOf(const QString& project, const QStringList& start,
                                          const QString& folder = "out")
    {
        const Scratch out;
        const QString to = out.path(folder) + '/';
        const QString screen = cli({"screens", project}).out.section('\n', 0, 0);
        for (const QStringList& job : QList<QStringList>{
                 {"export", project, "-o", to + "card"},
                 {"export", project, "-o", to + "card.zip"},
                 {"compile", project, "--screen", screen, "--var", "offset=-1.5", "-o",
                  to + "s.bin"},
                 {"render", to + "s.bin", "--set", to + "card.zip", "-o", to + "s.png"},
                 {"codegen", project, "--lang", "c", "-o", to + "c"},
                 {"codegen", project, "--lang", "python", "-o", to + "py"},
                 {"texts", project, "-o", to + "texts.csv"}})
            EXPECT_TRUE(endsWith(under(start, job), 0)) << job.front().toStdString();
        QMap<QString, Bytes> files;
        for (const auto& [name, contents] : out.snapshot().toStdMap())
            files[name.mid(folder.size())] = contents;
        return files;
    }

    /// Runs a command in this locale, which is made for the purpose.
    QStringList inLocale(const QString& name) const
    {
        EXPECT_EQ(
            run("localedef", {"-i", name, "-f", "UTF-8", scratch.path(name + ".UTF-8")}).status, 0);
        return {"env", "LOCPATH=" + scratch.path(), "LC_ALL=" + name + ".UTF-8"};
    }

    static QStringList commandsIn(const QString& help)
    {
        QStringList names;
        static const QRegularExpression entry(R"(\n  ([a-z]+) )");
        for (const QRegularExpressionMatch& match :
             entry.globalMatch(help.section("Subcommands:", 1)))
            names << match.captured(1);
        return names;
    }
};

TEST_F(Surroundings, OddPathsAndLocalesGiveTheSameFiles)
{
    const auto plain = outputsOf(exampleIn("plain"), {"env"});
    EXPECT_GT(plain.size(), 10);
    const QString odd = exampleIn("Größe 温度 'a' %1 #");
    EXPECT_TRUE(outputsOf(odd, {"env"}, "出 ü") == plain);
    EXPECT_TRUE(outputsOf(odd, {"env", "LC_ALL=C"}, "出 ü") == plain);
    const QStringList german = inLocale("de_DE");
    EXPECT_EQ(run("env", german.mid(1) << "printf"
                                       << "%.1f"
                                       << "1")
                  .out,
              "1,0");
    EXPECT_TRUE(outputsOf(odd, german) == plain);
    EXPECT_TRUE(outputsOf(odd, {"env", "LANGUAGE=zh_CN", "LC_ALL=zh_CN.UTF-8"}) == plain);
}

TEST_F(Surroundings, ReadOnlyFoldersAreReadAndNotWritten)
{
    const QStringList ordinary = geteuid() == 0
                                     ? QStringList{"setpriv", "--bounding-set=-dac_override"}
                                     : QStringList{"env"};
    const QString project = exampleIn("locked");
    run("chmod", {"-R", "a-w", scratch.path("locked")});
    if (run(ordinary.front(), ordinary.mid(1) << "test"
                                              << "!"
                                              << "-w" << project)
            .status != 0)
        GTEST_SKIP() << "nothing can be made read-only for this user";
    const auto before = scratch.snapshot();

    EXPECT_GT(outputsOf(project,
                        ordinary + QStringList{"env", "XDG_CACHE_HOME=" + scratch.path("locked")})
                  .size(),
              10);
    for (const char* target : {"locked", "locked/card.img"})
        EXPECT_TRUE(endsWith(under(ordinary, {"export", project, "-o", scratch.path(target)}), 1,
                             {"locked", "write-failed"}));
    EXPECT_TRUE(scratch.snapshot() == before);
    run("chmod", {"-R", "u+w", scratch.path("locked")});
}

TEST_F(Surroundings, NoNameInAProjectLeadsOutOfTheTarget)
{
    run("cp", {"-r", sourcePath("tests/data/format-2"), scratch.path("project")});
    const QByteArray sample = toQByteArray(contentsOf(scratch.path("project/sample.t5proj")));
    QDir().mkpath(scratch.path("a/b"));
    int written = 0;
    for (const char* name :
         {"Version 2", "theme", "kept", "Home", "9_theme.ICO", "3 封面.JPG", "T5UIC1_V23.BIN"}) {
        for (const QByteArray& path :
             {QByteArray("../../../"), QByteArray(R"(..\\..\\)"), scratch.path().toUtf8() + '/'}) {
            const QString project = scratch.write(
                "project/sample.t5proj",
                QByteArray(sample).replace('"' + QByteArray(name) + '"', '"' + path + name + '"'));
            const auto before = scratch.snapshot();
            written += cli({"export", project, "-o", scratch.path("a/b/out")}).status == 0 ? 1 : 0;
            cli({"codegen", project, "--lang", "c", "-o", scratch.path("a/b/out")});
            QDir(scratch.path("a/b/out")).removeRecursively();
            EXPECT_TRUE(scratch.snapshot() == before) << path.constData() << name;
        }
    }
    EXPECT_GT(written, 0);
}

TEST_F(Surroundings, EachLimitIsRefusedInOneGigabyte)
{
    for (const Excess& excess : excesses())
        EXPECT_TRUE(endsWith(runInOneGigabyte(excess.prepare(scratch)), 1, {excess.word}))
            << excess.name;
}

TEST_F(Surroundings, EveryCommandHasAnExampleAndIsInTheManuals)
{
    EXPECT_THAT(cli({"--version"}).out.toStdString(),
                testing::MatchesRegex("t5studio-cli [0-9.]+\n"));
    const QStringList commands = commandsIn(cli({"--help"}).out);
    EXPECT_GE(commands.size(), 19);
    const QString manPage = toQByteArray(contentsOf(sourcePath("packaging/linux/t5studio-cli.1")));
    const QString manual = toQByteArray(contentsOf(sourcePath("docs/command-line.md")));
    for (const QString& command : commands) {
        EXPECT_TRUE(manPage.contains(' ' + command) && manual.contains('`' + command))
            << command.toStdString();
        const QString help = cli({command, "--help"}).out;
        EXPECT_THAT(help.toStdString(),
                    HasSubstr("Example:\n  t5studio-cli " + command.toStdString()));
        for (const QString& member : commandsIn(help))
            EXPECT_THAT(cli({command, member, "--help"}).out.toStdString(), HasSubstr("Example:"));
    }
}

TEST_F(Surroundings, TheLocaleChoosesChineseButCodesStay)
{
    const QStringList chinese{"env", "LC_ALL=zh_CN.UTF-8"};
    const Outcome missing = under(chinese, {"check", scratch.path("none.t5proj"), "--json"});
    const QJsonObject found =
        QJsonDocument::fromJson(missing.out.toUtf8())["diagnostics"][0].toObject();
    EXPECT_EQ(found["severity"], "error");
    EXPECT_EQ(found["code"], "read-failed");
    EXPECT_TRUE(found["message"].toString().contains(QRegularExpression(R"(\p{Han})")));
    EXPECT_TRUE(endsWith(under(chinese, {"screens"}), 2, {"缺少 PROJECT"}));
    EXPECT_FALSE(under(chinese, {"serve", "--help"})
                     .out.contains(QRegularExpression("Usage|Options|required|Print")));
    EXPECT_TRUE(endsWith(under({"env", "LC_ALL=zh_CN.UTF-8", "LANGUAGE=en:zh_CN"}, {"screens"}), 2,
                         {"is required"}));
}

} // namespace
} // namespace t5::test
