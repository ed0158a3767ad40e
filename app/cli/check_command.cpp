#include "app/cli/checked_project.h"
#include "app/cli/console.h"
#include "engine/bundle/set_check.h"
#include "engine/bundle/set_loader.h"
#include "engine/emulator/panel.h"
#include "engine/link/stream_reader.h"
#include "engine/support/qt_bytes.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <iostream>

namespace t5::cli {
namespace {

/// The host's mistakes, such as asking for icons that the set lacks. Guesses are not the set's.
Diagnostics checkStream(const QString& stream, const DwinSet& set, Kernel kernel)
{
    const auto setup = setupFor(set, kernel);
    if (stream.isEmpty() || !setup)
        return {};
    Panel panel(*setup);
    const auto read = readStream(stream, [&](ByteView chunk) {
        panel.feed(chunk);
        std::ignore = panel.takeReplies();
        std::ignore = panel.takeExtensionOutput();
    });
    if (!read)
        return {read.error()};
    panel.endStream();
    Diagnostics found = panel.findings().diagnostics(streamName(stream));
    std::erase_if(found,
                  [](const Diagnostic& each) { return each.code.severity == Severity::Note; });
    return found;
}

Diagnostics diagnose(const QString& path, const QString& stream)
{
    const QFileInfo info(path);
    const bool isProject =
        info.suffix().compare("t5proj", Qt::CaseInsensitive) == 0 ||
        (info.isFile() && info.suffix().compare("zip", Qt::CaseInsensitive) != 0);
    Diagnostics found;
    if (isProject && !info.isDir()) {
        const auto checked = CheckedProject::load(path);
        if (!checked)
            return {checked.error()};
        found = checked->diagnostics();
        append(found, checkStream(stream, checked->assets->set, checked->project.panel.kernel));
    } else {
        const auto set = loadSet(path);
        if (!set)
            return {set.error()};
        found = checkSet(*set);
        append(found, checkStream(stream, *set, Kernel::V23));
    }
    return found;
}

QJsonObject toJson(const Diagnostic& diagnostic)
{
    QJsonObject object{{"severity", nameOf(diagnostic.code.severity)},
                       {"code", toQString(diagnostic.code.name)},
                       {"message", diagnostic.message},
                       {"file", diagnostic.file},
                       {"count", static_cast<qint64>(diagnostic.count)}};
    if (diagnostic.offset)
        object["offset"] = static_cast<qint64>(*diagnostic.offset);
    return object;
}

} // namespace

ExitStatus check(const QString& setOrProject, const QString& stream, bool json)
{
    const Diagnostics diagnostics = diagnose(setOrProject, stream);
    if (json) {
        QJsonArray array;
        for (const Diagnostic& diagnostic : diagnostics)
            array.append(toJson(diagnostic));
        std::cout << QJsonDocument(QJsonObject{{"diagnostics", array}}).toJson().toStdString();
    }
    return report(diagnostics);
}

} // namespace t5::cli
