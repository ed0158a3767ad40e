#include "ui/window/screen_import.h"

#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "ui/jobs/background.h"
#include "ui/widgets/widgets.h"

namespace t5::ui {

bool addScreenTo(Document& document, const NamedCapture& capture, QWidget* parent)
{
    LoadedProject made{document.project(), document.images()};
    const Result<> added =
        runWithProgress(parent, Tr::tr("Making the screen"), [&](const Progress& progress) {
            AssetBuilder builder(DiskCache::standard());
            const auto result =
                addCapturedScreen(made, capture.screen, capture.name, capture.stream, builder);
            return progress.isCancelled() ? cancelled(capture.stream) : result;
        });
    if (!added) {
        if (added.error().code != codes::cancelled)
            showError(parent, Tr::tr("No screen was made."), {added.error()});
        return false;
    }
    document.images() = made.images;
    document.edit(Tr::tr("Make a screen"), [&](Draft& draft) {
        draft.project = made.project;
        draft.page = {PageRef::Kind::Screen, made.project.screens.size() - 1};
        draft.selection = {};
    });
    if (!made.warnings.empty())
        showDiagnostics(parent, Tr::tr("The screen was made."), made.warnings);
    return true;
}

} // namespace t5::ui
