#include "engine/codegen/board_module.h"

#include "engine/diagnostics/tr.h"

#include <QRegularExpression>

namespace t5 {
namespace {

QStringList wordsIn(const QString& source)
{
    static const QRegularExpression other(R"(\W+)");
    QStringList words = source.split(other, Qt::SkipEmptyParts);
    words.removeDuplicates();
    return words;
}

QStringList definedIn(const QString& source)
{
    static const QRegularExpression definition(
        R"((?m)^(?|(?:class|def) (\w+)|\(?(\w[\w, ]*(?:,\n [\w, ]+)*)\)? = ))");
    QStringList names;
    for (const QRegularExpressionMatch& match : definition.globalMatch(source))
        names << wordsIn(match.captured(1));
    return names;
}

QString importOf(const QString& module, QStringList names,
                 const std::function<bool(const QString&)>& isWanted)
{
    names.removeIf(std::not_fn(isWanted));
    return names.isEmpty() ? QString() : commaList("from " + module + " import (", names, ")\n", 4);
}

} // namespace

QString withoutTypes(QString source)
{
    static const QString type = R"([\w.]+(?<brackets>\[(?:[^\[\]]|(?&brackets))*\])?)";
    static const QRegularExpression record(
        R"((?m)^class (\w+)\(NamedTuple\):\n(?: {4}"""[^"]*"""\n\n)?((?: {4}\w+: .*\n)+))");
    static const QRegularExpression field(R"( {4}(\w+): .*\n)");
    static const QRegularExpression signature(R"((?ms)^ *def .*?:$)");
    static const QRegularExpression annotation("(?::| ->) " + type);
    static const QRegularExpression variable(R"((?m)^( *[\w.]+): )" + type + " = ");
    source = replaced(source, record, [](const QRegularExpressionMatch& match) {
        return fill("%1 = namedtuple(\"%1\", \"%2\")\n", match.captured(1),
                    match.captured(2).replace(field, "\\1 ").trimmed());
    });
    return replaced(source, signature,
                    [](const QRegularExpressionMatch& match) {
                        return match.captured().remove(annotation);
                    })
        .replace(variable, "\\1 = ");
}

GeneratedFiles boardModule(const QString& name, const QString& family,
                           const std::vector<ModulePart>& parts)
{
    GeneratedFiles files{
        {name + ".py",
         "\"\"\"Screens for a DWIN " + family +
             " display. Start with `LinkedPanel`.\"\"\"\n\n"
             "# Collecting after each part keeps the free heap in one piece.\nimport gc\n"}};
    std::vector<std::pair<QString, QStringList>> earlier;
    for (const ModulePart& part : parts) {
        const QString module = name + '_' + part.name;
        const QStringList used = wordsIn(part.source);
        QString imports = "from collections import namedtuple\n";
        for (const auto& [other, names] : earlier)
            imports +=
                importOf(other, names, [&](const QString& each) { return used.contains(each); });
        files.push_back({module + ".py", imports + "\n\n" + part.source});
        earlier.emplace_back(module, definedIn(part.source));
        const QString offered = importOf(module, earlier.back().second, [](const QString& each) {
            return !each.startsWith('_') && each != "IntEnum";
        });
        files.front().text +=
            "\ngc.collect()\n" + (offered.isEmpty() ? "import " + module + '\n' : offered);
    }
    files.front().text += "\n# Left to fill the heap, garbage would scatter what a screen keeps, "
                          "until no long piece is free.\n"
                          "gc.collect()\nif hasattr(gc, \"threshold\") and gc.threshold() < 0:\n   "
                          " gc.threshold(gc.mem_free() // 8)\n";
    return files;
}

QString gb2312Lines()
{
    constexpr int rowLength = 94;
    QString text;
    int index = 0;
    for (const char32_t character : gb2312InOrder())
        text += ' ' + hexNumber(character, 4).mid(2) + (++index % rowLength == 0 ? "\n" : "");
    return text;
}

} // namespace t5
