#include "ui/window/workspaces.h"

#include "engine/diagnostics/tr.h"
#include "ui/docks/problem_panel.h"
#include "ui/t5l/panel_editor.h"
#include "ui/window/editors.h"

#include <QActionGroup>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace t5::ui {

Workspaces::Workspaces(Document& document, const Analysis& analysis)
    : m_document(document), m_tabs(new QActionGroup(this)), m_stack(new QStackedWidget)
{
    const auto addTab = [this](ActionSpec spec, std::function<void()> show) {
        spec.shortcuts = {Qt::CTRL | Qt::ALT | static_cast<Qt::Key>(Qt::Key_1 + tabs().size())};
        m_tabs->addAction(makeAction(this, spec, std::move(show)))->setCheckable(true);
    };
    addTab({Tr::tr("Design"), "component"}, [this] { setCurrent(std::nullopt); });
    for (const CardPart part :
         {CardPart::Icons, CardPart::Pictures, CardPart::Font, CardPart::Config, CardPart::Banks,
          CardPart::Sounds, CardPart::Network, CardPart::Panel})
        addTab(specOf(part), [this, part] { setCurrent(part); });
    tabs().front()->setChecked(true);
    connect(&document, &Document::changed, this, &Workspaces::followProject);
    // A T5L's panel is switched on anew for each project.
    connect(&document, &Document::aboutToReset, this, [this] {
        if (m_family == PanelFamily::T5l)
            dropEditors();
    });
    followProject();

    auto* problems = new ProblemPanel(document, analysis);
    problems->setAccessibleName(Tr::tr("Problems of the project"));
    problems->hideWhileEmpty();
    connect(problems, &ProblemPanel::revealed, this, &Workspaces::reveal);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_stack, 1);
    layout->addWidget(problems);
}

void Workspaces::dropEditors()
{
    for (const auto& [part, editor] : std::exchange(m_editors, {}))
        editor->deleteLater();
    if (m_current)
        setCurrent(std::nullopt);
}

void Workspaces::followProject()
{
    const Project& project = m_document.project();
    for (int part = 0; QAction * tab : tabs().mid(1))
        tab->setVisible(hasEditor(static_cast<CardPart>(part++), project));
    if (std::exchange(m_family, project.panel.family) != project.panel.family ||
        (m_current && !hasEditor(*m_current, project)))
        dropEditors();
}

PanelEditor& Workspaces::panel()
{
    setCurrent(CardPart::Panel);
    return *static_cast<PanelEditor*>(m_editors.at(CardPart::Panel));
}

QList<QAction*> Workspaces::tabs() const
{
    return m_tabs->actions();
}

void Workspaces::setCurrent(std::optional<CardPart> part)
{
    commitPendingEdit();
    m_document.finishGesture();
    if (part && !hasEditor(*part, m_document.project()))
        part.reset();
    m_current = part;
    tabs().at(part ? static_cast<int>(*part) + 1 : 0)->setChecked(true);
    if (part) {
        QWidget*& editor = m_editors[*part];
        if (editor == nullptr) {
            editor = makeEditor(*part, m_document, Scope::Project);
            m_stack->addWidget(editor);
        }
        m_stack->setCurrentWidget(editor);
        setFocusProxy(editor);
    }
    Q_EMIT currentChanged();
}

void Workspaces::reveal(const Place& place)
{
    // The designer has an image's properties too, so it is left only for what it lacks.
    const bool isImage =
        place.item && (place.item->target == Target::Icon || place.item->target == Target::Picture);
    if (isImage && m_current && m_family != PanelFamily::T5l)
        setCurrent(place.item->target == Target::Icon ? CardPart::Icons : CardPart::Pictures);
    else if (place.part != m_current)
        setCurrent(place.part);
}

} // namespace t5::ui
