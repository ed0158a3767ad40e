#include "ui/document/document.h"

#include "engine/design/model/references.h"
#include "engine/design/model/structure.h"
#include "engine/t5l/compile/addresses.h"

#include <QWidget>

namespace t5::ui {
namespace {

/// Drops whatever the project no longer has.
void keepWithinProject(Snapshot& snapshot)
{
    const Project& project = snapshot.project;
    PageRef& page = snapshot.page;
    if (project.pages(page.kind).isEmpty())
        page = {};
    page.index = std::clamp<qsizetype>(page.index, 0, project.pages(page.kind).size() - 1);

    Selection& selection = snapshot.selection;
    ElementIds present;
    if (!selection.elements.empty()) {
        forEachElement(project.page(page).elements, [&](const Element& element) {
            if (selection.elements.contains(element.id))
                present.insert(element.id);
        });
    }
    selection.elements = std::move(present);
    if (selection.item && !namesOf(project, selection.item->target).contains(selection.item->name))
        selection.item.reset();
}

/// The selected elements, and the groups around them, that have a condition.
ElementIds conditionalSelection(const Snapshot& snapshot)
{
    ElementIds found;
    const ElementList& elements = snapshot.project.page(snapshot.page).elements;
    if (!snapshot.selection.elements.empty()) {
        forEachElement(elements, [&](const Element& element) {
            if (!element.visibleIf.isEmpty() &&
                !outermost({element}, snapshot.selection.elements).isEmpty())
                found.insert(element.id);
        });
    }
    return found;
}

} // namespace

MergeToken newMergeToken()
{
    static std::uint64_t last = 0;
    return MergeToken{++last};
}

class Document::UndoStep : public QUndoCommand {
public:
    UndoStep(Document& document, const QString& title, Snapshot before, Snapshot after,
             MergeToken token)
        : QUndoCommand(title), m_document(document), m_before(std::move(before)),
          m_after(std::move(after)), m_token(token)
    {
    }

    void undo() override { swapIn(m_before); }
    void redo() override { swapIn(m_after); }
    [[nodiscard]] int id() const override { return m_token == MergeToken{} ? -1 : 1; }

    bool mergeWith(const QUndoCommand* other) override
    {
        const auto& next = static_cast<const UndoStep&>(*other);
        if (next.m_token != m_token)
            return false;
        m_after = next.m_after;
        setObsolete(m_after.project == m_before.project);
        return true;
    }

private:
    void swapIn(const Snapshot& snapshot)
    {
        m_document.m_gesture.reset();
        m_document.apply(snapshot);
    }

    Document& m_document;
    Snapshot m_before;
    Snapshot m_after;
    MergeToken m_token;
};

Document::Document(QObject* parent) : QObject(parent)
{
    connect(&m_feed, &AssetFeed::caughtUp, this, &Document::changed);
    reset(Project::create(Tr::tr("Untitled"), {}), ImageStore());
}

void Document::reset(Project project, ImageStore images)
{
    Q_EMIT aboutToReset();
    m_gesture.reset();
    m_images = std::move(images);
    m_feed.forget();
    apply({std::move(project)}, ScreenState());
    m_undoStack.clear();
    Q_EMIT wasReset();
}

ElementList Document::selectedElements() const
{
    return outermost(page().elements, selection().elements);
}

std::optional<Snapshot> Document::edited(const Snapshot& base, const Edit& change)
{
    const auto built = assets();
    const Scene scene(base.project, built->catalog, m_state);
    Draft draft{base, scene};
    change(draft);
    t5l::settleAddresses(draft.project, &base.project);
    if (const auto fault = structureFault(draft.project)) {
        Q_EMIT editRefused(*fault);
        return std::nullopt;
    }
    return Snapshot{std::move(draft.project), draft.page, std::move(draft.selection)};
}

void Document::edit(const QString& title, const Edit& change, MergeToken token)
{
    finishGesture();
    auto after = edited(m_now, change);
    if (after && after->project != project())
        m_undoStack.push(new UndoStep(*this, title, m_now, std::move(*after), token));
    else if (after)
        apply(std::move(*after));
}

void Document::beginGesture(const QString& title, Rebuild rebuild)
{
    finishGesture();
    m_gesture = Gesture{title, m_now, rebuild};
}

void Document::updateGesture(const Edit& change)
{
    if (auto after = m_gesture ? edited(m_gesture->start, change) : std::nullopt)
        apply(std::move(*after));
}

void Document::finishGesture()
{
    const auto gesture = std::exchange(m_gesture, std::nullopt);
    if (gesture && gesture->start.project != project())
        m_undoStack.push(new UndoStep(*this, gesture->title, gesture->start, m_now, {}));
    else if (gesture)
        Q_EMIT changed();
}

void Document::cancelGesture()
{
    if (auto gesture = std::exchange(m_gesture, std::nullopt))
        apply(std::move(gesture->start));
}

void Document::showPage(PageRef page, std::optional<ScreenState> state)
{
    finishGesture();
    if (page != pageRef())
        apply({project(), page}, std::move(state));
    else if (state)
        setState(std::move(*state));
}

void Document::select(Selection selection)
{
    Snapshot next{project(), pageRef(), std::move(selection)};
    keepWithinProject(next);
    if (std::exchange(m_now.selection, next.selection) == next.selection)
        return;
    setState(m_state);
    Q_EMIT selectionChanged();
}

void Document::setState(ScreenState state)
{
    state.revealed = conditionalSelection(m_now);
    if (state == m_state)
        return;
    m_state = std::move(state);
    Q_EMIT changed();
}

void Document::reveal(const Place& place)
{
    showPage(place.page.value_or(pageRef()));
    select({place.element ? ElementIds{*place.element} : ElementIds(), place.item});
    if (place.page) {
        ScreenState inThatLanguage = m_state;
        inThatLanguage.language = place.language;
        setState(inThatLanguage);
    }
}

void Document::reloadImages(const QStringList& files)
{
    for (const QString& file : files)
        m_images.reload(file);
    apply(m_now);
}

void Document::outliveWidgetsOf(QWidget& window)
{
    finishGesture();
    blockSignals(true);
    m_undoStack.blockSignals(true);
    while (auto* child = window.findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly))
        delete child;
}

void Document::apply(Snapshot snapshot, std::optional<ScreenState> state)
{
    keepWithinProject(snapshot);
    const bool newSelection = snapshot.selection != m_now.selection || snapshot.page != m_now.page;
    if (state)
        m_state = std::move(*state);
    else if (snapshot.page != m_now.page)
        m_state = {m_state.values, m_state.language};
    m_now = std::move(snapshot);
    m_state.revealed = conditionalSelection(m_now);
    if (!project().languages.contains(m_state.language))
        m_state.language.clear();
    if (!m_gesture || m_gesture->rebuild == Rebuild::AtOnce)
        m_feed.follow(project(), m_images);
    Q_EMIT changed();
    if (newSelection)
        Q_EMIT selectionChanged();
}

} // namespace t5::ui
