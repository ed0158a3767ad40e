#include "ui/window/workspaces.h"

#include "engine/diagnostics/tr.h"
#include "ui/docks/problem_panel.h"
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
         {CardPart::Icons, CardPart::Pictures, CardPart::Font, CardPart::Config, CardPart::Banks})
        addTab(specOf(part), [this, part] { setCurrent(part); });
    tabs().front()->setChecked(true);
    connect(&document, &Document::changed, this, [this] {
        if (!m_document.project().panel.isT5l())
            return;
        // They would take a T5L's files for a T5UIC1's.
        for (const auto& [part, editor] : std::exchange(m_editors, {}))
            editor->deleteLater();
        if (m_current)
            setCurrent(std::nullopt);
    });

    auto* problems = new ProblemPanel(document, analysis);
    problems->setAccessibleName(Tr::tr("Problems of the project"));
    problems->hideWhileEmpty();
    connect(problems, &ProblemPanel::revealed, this, &Workspaces::reveal);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_stack, 1);
    layout->addWidget(problems);
}

QList<QAction*> Workspaces::tabs() const
{
    return m_tabs->actions();
}

void Workspaces::setCurrent(std::optional<CardPart> part)
{
    commitPendingEdit();
    m_document.finishGesture();
    if (m_document.project().panel.isT5l())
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
    if (isImage && m_current)
        setCurrent(place.item->target == Target::Icon ? CardPart::Icons : CardPart::Pictures);
    else if (place.part != m_current)
        setCurrent(place.part);
}

} // namespace t5::ui
