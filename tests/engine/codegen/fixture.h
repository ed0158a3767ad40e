#pragma once

#include "engine/codegen/codegen.h"
#include "engine/diagnostics/tr.h"
#include "tests/cli/cli.h"
#include "tests/engine/codegen/bench.h"
#include "tests/engine/codegen/script.h"

#include <QDir>

namespace t5::test {
inline const QStringList strictC{"-std=c99", "-Wall", "-Wextra", "-Werror", "-pedantic"};
inline const QStringList plainWords{"",  "a",  "Hello ", "W",  "12.5", " ",
                                    "?", "{}", "%1",     "\"", "3"};
inline const QStringList anyWords =
    plainWords + QStringList{"ä", "°", "Ж", "中文", "停", "\u00A0", "😀"};
inline constexpr auto python = "/usr/bin/python3";

class Codegen : public Cli {
protected:
    /// Returns the path without its ending.
    template <class AnyDesign>
    QString generate(AnyDesign& design, CodeLanguage language, const QString& folder = {})
    {
        const GeneratedFiles files =
            generateCode(design.project, design.assets(), language, {}).value();
        EXPECT_TRUE(writeGenerated(files, scratch.path(folder)));
        return QDir(scratch.path(folder)).filePath(files.front().path.section('.', 0, 0));
    }

    void expectBothToMatchTheStudio(Design design, unsigned seed, int steps,
                                    const QStringList& words = anyWords)
    {
        const Script script(design, seed, steps, words);
        const QString program = scratch.path("program");
        ASSERT_TRUE(endsWith(
            run("gcc",
                strictC + QStringList{"-fsanitize=address,undefined", "-fno-sanitize-recover=all",
                                      "-o", program, generate(design, CodeLanguage::C) + ".c",
                                      scratch.write("driver.c", script.cProgram().toUtf8())}),
            0));
        const Outcome c = run("env", {"ASAN_OPTIONS=detect_leaks=0", program});
        EXPECT_TRUE(script.isMetBy(c.out, design)) << "C " << c.err.toStdString();
        generate(design, CodeLanguage::Python);
        const Outcome scripted =
            run(python, {"-B", scratch.write("driver.py", script.pythonProgram().toUtf8())});
        EXPECT_TRUE(script.isMetBy(scripted.out, design))
            << "Python " << scripted.err.toStdString();
    }

    /// Builds that of the library in libraries/PrinterUi, and returns the program's file.
    QString sketchForAnUno()
    {
        QDir(scratch.path()).mkdir("out");
        const Outcome built = run(
            "arduino-builder",
            {"-compile", "-hardware", "/usr/share/arduino/hardware", "-hardware",
             "/usr/share/arduino-builder", "-tools", "/usr/bin", "-libraries",
             scratch.path("libraries"), "-fqbn", "arduino:avr:uno", "-warnings", "all", "-prefs",
             "compiler.cpp.extra_flags=-DDECIMAL_DIG=9", "-build-path", scratch.path("out"),
             scratch.path("libraries/PrinterUi/examples/FirstScreen/FirstScreen.ino")});
        EXPECT_TRUE(endsWith(built, 0));
        EXPECT_THAT(
            (built.out + built.err).toStdString(),
            testing::Not(testing::ContainsRegex("WARNING|(PrinterUi|FirstScreen)[^ ]*: warning")));
        std::cout << built.out.toStdString();
        return scratch.path("out/FirstScreen.ino.elf");
    }

    static Design example(const QString& name)
    {
        return Design(
            loadProject(sourcePath(fill("resources/examples/%1/%1.t5proj", name))).value());
    }
};

enum class Runtime : std::uint8_t { C, Python, MicroPython };

inline std::string nameOfRuntime(const testing::TestParamInfo<Runtime>& each)
{
    return std::array{"C", "Python", "MicroPython"}.at(static_cast<std::size_t>(each.param));
}

/// For tests that each runtime has to pass with its link.
class CodegenRuntime : public Codegen, public testing::WithParamInterface<Runtime> {
protected:
    void SetUp() override
    {
        if (GetParam() == Runtime::MicroPython && microPythonIn({}).isEmpty())
            GTEST_SKIP() << withoutMicroPython;
    }

    template <class AnyDesign>
    std::unique_ptr<ScriptedHost>
    hostOf(AnyDesign& design, const QStringList& c, const QStringList& inPython,
           ScriptedHost::Wiring wiring = ScriptedHost::Wiring::BothWays,
           const QString& cDefinitions = {})
    {
        const Runtime runtime = GetParam();
        const QString stem =
            generate(design, runtime == Runtime::C        ? CodeLanguage::C
                             : runtime == Runtime::Python ? CodeLanguage::Python
                                                          : CodeLanguage::MicroPython);
        const QString prefix = QFileInfo(stem).fileName();
        if (runtime != Runtime::C)
            return ScriptedHost::ofPython(
                (runtime == Runtime::Python ? cPythonIn : microPythonIn)(scratch.path()), prefix,
                inPython, wiring);
        EXPECT_TRUE(endsWith(
            run("gcc",
                strictC + QStringList{"-fsanitize=address,undefined", "-fno-sanitize-recover=all",
                                      "-o", scratch.path("host"), stem + ".c",
                                      scratch.write("host.c", ScriptedHost::cProgram(
                                                                  prefix, c, wiring, cDefinitions)
                                                                  .toUtf8())}),
            0));
        return ScriptedHost::ofC(scratch.path("host"));
    }
};

} // namespace t5::test
