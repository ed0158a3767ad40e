#include "engine/panel/stream_check.h"

namespace t5 {

Diagnostics checkStream(const StreamSource& stream, const QString& name, AnyDevice panel,
                        const Progress& progress)
{

    const auto read = stream([&](ByteView chunk) {
        if (!progress.isCancelled())
            panel->feed(chunk);
        std::ignore = panel->takeReplies();
        std::ignore = panel->takeExtensionOutput();
    });
    if (!read || progress.isCancelled())
        return {read ? cancelled(name).value() : read.error()};
    panel->endStream();
    Diagnostics found = panel->diagnostics(name);
    std::erase_if(found,
                  [](const Diagnostic& each) { return each.code.severity == Severity::Note; });
    return found;
}

} // namespace t5
