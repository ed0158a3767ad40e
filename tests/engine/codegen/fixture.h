#pragma once

#include "engine/codegen/codegen.h"
#include "engine/diagnostics/tr.h"
#include "tests/cli/cli.h"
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
    QString generate(Design& design, CodeLanguage language, const QString& folder = {})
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

    static Design example(const QString& name)
    {
        return Design(
            loadProject(sourcePath(fill("resources/examples/%1/%1.t5proj", name))).value());
    }
};

} // namespace t5::test
