#include "engine/families/designs.h"

#include "engine/t5l/check/design_check.h"
#include "engine/t5uic1/check/project_check.h"
#include "engine/t5uic1/compile/drawing.h"

namespace t5 {

const Family& familyOf(const Project& project)
{
    return project.panel.isT5l() ? t5lFamily() : t5uic1Family();
}

std::shared_ptr<const BuiltAssets>
DesignBuilder::build(const Project& project, const ImageStore& images, Progress& progress)
{
    return project.panel.isT5l() ? m_t5l.build(project, images, progress)
                                 : m_t5uic1.build(project, images, progress);
}

Problems checkDesign(const Project& project, const BuiltAssets& assets, const QString& file)
{
    return project.panel.isT5l() ? t5l::checkDesign(project, assets, file)
                                 : checkProject(project, assets, file);
}

PageCamera::Shot PageCamera::take(const Page& page, const ScreenState& state)
{
    const Scene scene(m_project, m_assets.catalog, state);
    // The assets can lag behind a change of the family.
    if (const auto build = t5l::Build::in(m_assets); build || m_project.panel.isT5l())
        return {t5l::sketch(page, scene, build ? build->pixels : t5l::Pixels()), {}};
    if (!m_preview)
        m_preview.emplace(m_assets, m_project.panel);
    const DrawingCost cost = m_preview->draw(drawPage(page, scene));
    return {m_preview->screen(), cost};
}

} // namespace t5
