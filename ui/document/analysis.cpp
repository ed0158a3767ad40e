#include "ui/document/analysis.h"

#include "engine/design/check/model_check.h"
#include "engine/pixels/qt_images.h"

namespace t5::ui {

Analysis::Analysis(Document& document)
    : m_document(document), m_refresh(
                                [this] {
                                    if (!m_document.inGesture() && !m_document.isBuilding())
                                        refresh();
                                },
                                std::chrono::milliseconds(150))
{
    m_refresh.follow(&document, &Document::changed);
    connect(&document, &Document::wasReset, this, &Analysis::refresh);
}

void Analysis::refresh()
{
    const bool sameDesign = m_assets == m_document.assets() && m_project == m_document.project();
    if (sameDesign && m_language == m_document.state().language)
        return;
    m_summaries = summarize();
    m_project = m_document.project();
    m_assets = m_document.assets();
    m_language = m_document.state().language;
    if (!sameDesign)
        m_problems = checkDesign(m_project, *m_assets, {});
    Q_EMIT updated();
}

Diagnostics Analysis::errors(std::optional<PageRef> page)
{
    m_document.assetFeed().wait(std::chrono::hours(1));
    refresh();
    Diagnostics found = spelledOut(page ? concerning(*page, m_problems) : m_problems, m_project);
    std::erase_if(found, [](const Diagnostic& each) { return !each.isError(); });
    return found;
}

const PageSummary* Analysis::summary(PageRef page) const
{
    const auto found = m_summaries.find({page.kind, page.index});
    return found == m_summaries.end() ? nullptr : &found->second;
}

Analysis::Summaries Analysis::summarize() const
{
    const Project& project = m_document.project();
    const BuiltAssets& assets = *m_document.assets();
    const ScreenState state{.language = m_document.state().language};
    Project butForScreens = project;
    butForScreens.screens = m_project.screens;
    const bool onlyScreensChanged = m_assets == m_document.assets() &&
                                    m_language == state.language && butForScreens == m_project;

    Summaries summaries;
    PageCamera camera(project, assets);
    for (const PageRef ref : project.allPages()) {
        PageSummary& page = summaries[{ref.kind, ref.index}];
        if (const PageSummary* known = summary(ref);
            known != nullptr && onlyScreensChanged && m_project.page(ref) == project.page(ref)) {
            page = *known;
            continue;
        }

        const Scene scene(project, assets.catalog, state);
        const PageCamera::Shot shot = camera.take(project.page(ref), state);
        page.cost = shot.cost;
        const Rect content = scene.boundsOf(project.page(ref).elements).intersected(scene.screen());
        const Rect shown =
            ref.kind == PageRef::Kind::Component && !content.isEmpty() ? content : scene.screen();
        page.thumbnail = toQImage(shot.screen)
                             .copy(shown.left, shown.top, shown.width(), shown.height())
                             .scaled(152, 152, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    }
    return summaries;
}

} // namespace t5::ui
