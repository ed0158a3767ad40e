#include "engine/t5uic1/import/capture/capture_import.h"

#include "engine/design/elements/group_shape.h"
#include "engine/design/elements/rectangle_shape.h"
#include "engine/design/model/structure.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/t5uic1/compile/drawing.h"
#include "engine/t5uic1/compile/preview.h"
#include "engine/t5uic1/import/capture/captured_page.h"
#include "engine/t5uic1/import/set_import.h"
#include "engine/values/qt_bytes.h"

#include <map>

namespace t5 {
namespace {

constexpr qsizetype mostPatches = 1500;

/// An animation may be at another frame, and the project repairs a font's QR tables.
bool mayDiffer(const Mark& mark)
{
    return isAnimation(mark) || std::holds_alternative<DrawQrCode>(mark.command);
}

/// The element holds text.
bool isQrCodeOfBytes(const Mark& mark)
{
    const auto* code = std::get_if<DrawQrCode>(&mark.command);
    return code != nullptr &&
           copyOf(QString::fromUtf8(toQByteArray(code->text)).toUtf8()) != code->text;
}

/// The boxes that make `drawn` look like the screen, or more than `mostPatches` of them.
ElementList patchesFor(Surface drawn, const CapturedScreen& screen)
{
    const Surface& wanted = screen.pixels;
    for (const Mark& mark : screen.marks) {
        if (mayDiffer(mark))
            drawn.copy(wanted, mark.area, mark.area.topLeft());
    }
    const auto isAll = [&](Rect area, Color color) {
        return wanted.bounds().contains(area) &&
               std::ranges::all_of(wanted.run(area.topLeft(), area.width()),
                                   [color](Color each) { return each == color; });
    };
    ElementList patches;
    for (int y = 0; y < wanted.size().height && patches.size() <= mostPatches; ++y) {
        for (int x = 0; x < wanted.size().width; ++x) {
            const Color color = wanted.at({x, y});
            if (drawn.at({x, y}) == color)
                continue;
            Rect area{x, y, x, y};
            while (isAll({area.right + 1, y, area.right + 1, y}, color) &&
                   drawn.at({area.right + 1, y}) != color)
                ++area.right;
            while (isAll({x, area.bottom + 1, area.right, area.bottom + 1}, color) &&
                   drawn.at({x, area.bottom + 1}) != color)
                ++area.bottom;
            drawn.fill(area, color);
            patches << Element{RectangleShape{area, RectangleMode::Fill, {color}}};
        }
    }
    return patches;
}

Surface rendered(const Page& page, const Project& project, const BuiltAssets& assets)
{
    const ScreenState initial;
    Preview preview(assets, project.panel);
    preview.draw(drawPage(page, Scene(project, assets.catalog, initial)));
    return preview.screen();
}

} // namespace

Result<> addCapturedScreen(LoadedProject& into, const CapturedScreen& screen, const QString& name,
                           const QString& stream, AssetBuilder& builder)
{
    const PanelSettings& panel = into.project.panel;
    if (screen.rotation != panel.rotation || screen.pixels.size() != panel.screenSize())
        return fail(codes::captureMismatch, stream,
                    fill(Tr::tr("Its screen is %1 and turned by %2°, but the project's is %3 and "
                                "turned by %4°. Import it into a project of its own."),
                         screen.pixels.size(), degrees(screen.rotation), panel.screenSize(),
                         degrees(panel.rotation)));

    LoadedProject made = into;
    Project& project = made.project;
    Page page = pageFor(screen, made, *builder.build(project, made.images));
    page.name = uniqueName(toName(name).isEmpty() ? Tr::tr("Screen") : toName(name),
                           namesOf(project.screens));
    project.screens << page;

    const ElementList patches =
        patchesFor(rendered(page, project, *builder.build(project, made.images)), screen);
    if (patches.size() > mostPatches) {
        made.warnings.push_back(
            {codes::captureInexact, stream,
             fill(Tr::tr("Part of its screen cannot be made of elements, so \"%1\" differs from "
                         "it. That happens with a picture of the wrong size, or drawing from "
                         "before a rotation. Compare the two, and add what is missing."),
                  page.name)});
    } else if (!patches.isEmpty()) {
        project.screens.back().elements << Element{GroupShape{patches}, Tr::tr("Leftover pixels")};
    }
    if (std::ranges::any_of(screen.marks, isQrCodeOfBytes))
        made.warnings.push_back(
            {codes::captureInexact, stream,
             fill(Tr::tr("A QR code on its screen is not in UTF-8, so the one in \"%1\" differs. "
                         "Type its text again."),
                  page.name)});
    if (auto fault = structureFault(project))
        return fail(fault->code, stream, fault->message);
    into = std::move(made);
    return {};
}

Result<CapturedScreen> captureScreen(const StreamSource& stream, const QString& name,
                                     const PanelSetup& setup)
{
    ScreenCapture capture(Panel(setup), setup.font);
    return stream([&](ByteView chunk) { capture.feed(chunk); }).and_then([&] {
        return capture.finish(name);
    });
}

Result<LoadedProject> importWithScreens(const DwinSet& set, const QString& name,
                                        const std::vector<NamedCapture>& captures)
{
    auto made = importSet(set, name);
    if (!made || captures.empty())
        return made;

    Project& project = made->project;
    const Rotation turn = captures.front().screen.rotation - project.panel.rotation;
    if (turn != Rotation::Deg0 && project.config.isShipped)
        made->warnings.push_back(
            {codes::importChanged, captures.front().stream,
             fill(Tr::tr("It sets the rotation to %1°, so the project and its CFG file do too."),
                  degrees(captures.front().screen.rotation))});
    project.panel.rotation = captures.front().screen.rotation;
    // Their bytes stay, since the panel does not turn pictures.
    for (PictureAsset& picture : project.pictures)
        picture.turn = picture.turn - (Rotation::Deg0 - turn);

    project.screens.clear();
    AssetBuilder builder;
    for (const NamedCapture& capture : captures) {
        if (!std::ranges::all_of(capture.screen.marks, [&](const Mark& mark) {
                return supports(made->project.panel.kernel, mark.command);
            }))
            made->project.panel.kernel = Kernel::V23;
        if (const auto added =
                addCapturedScreen(*made, capture.screen, capture.name, capture.stream, builder);
            !added)
            return Failure(added.error());
    }
    return made;
}

} // namespace t5
