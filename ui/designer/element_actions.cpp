#include "ui/designer/element_actions.h"

#include "engine/design/edit/clipboard.h"
#include "engine/design/elements/component_shape.h"
#include "engine/design/elements/group_shape.h"
#include "engine/design/elements/icon_shape.h"
#include "engine/design/model/references.h"
#include "engine/design/model/structure.h"
#include "engine/values/qt_bytes.h"
#include "ui/document/insertion.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QInputDialog>
#include <QMenu>
#include <QMimeData>

namespace t5::ui {
namespace {

constexpr auto elementsMimeType = "application/x-t5studio-elements";
constexpr Point copyOffset{8, 8};

auto atLeast(qsizetype count)
{
    return [count](const ElementList& selected) { return selected.size() >= count; };
}

template <class Kind>
bool includes(const ElementList& selected)
{
    return std::ranges::any_of(
        selected, [](const Element& each) { return each.shape.as<Kind>() != nullptr; });
}

/// Switches a flag on for all, unless all have it on.
Edit toggling(bool Element::*flag)
{
    return [flag](Draft& draft) {
        const bool allOn =
            std::ranges::all_of(outermost(draft.elements(), draft.selection.elements), flag);
        editElements(draft.elements(), draft.selection.elements,
                     [&](Element& element) { element.*flag = !allOn; });
    };
}

void removeSelection(Draft& draft)
{
    removeElements(draft.elements(), draft.selection.elements);
}

/// Pasted elements keep their place, unless that would hide them exactly behind their originals.
void addPasted(Draft& draft, const ElementList& pasted)
{
    const ElementList others = draft.elements();
    draft.elements() << pasted;
    draft.selection = {idsOf(pasted)};
    // A component pasted into itself cannot be measured, and the document will refuse it.
    if (structureFault(draft.project))
        return;
    const Scene scene(draft.project, draft.scene.catalog(), draft.scene.state());
    for (std::optional<Shape> previous; !pasted.isEmpty();) {
        const Shape last = draft.elements().back().shape;
        if (std::exchange(previous, last) == last ||
            std::ranges::find(others, last.bounds(scene), [&](const Element& e) {
                return e.shape.bounds(scene);
            }) == others.end())
            break;
        moveElements(draft.elements(), draft.selection.elements, copyOffset, scene);
    }
}

} // namespace

ElementActions::ElementActions(Document& document, const QList<QWidget*>& views)
    : m_document(document), m_views(views)
{
    addEditing();
    addStructure();
    addStacking();
    addAlignment();
    m_layerActions << m_editing.back();
    connect(&document, &Document::selectionChanged, this, &ElementActions::refresh);
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, &ElementActions::refresh);
    connect(QGuiApplication::clipboard(), &QClipboard::dataChanged, this, &ElementActions::refresh);
    refresh();
}

QAction* ElementActions::add(const ActionSpec& spec, const Applies& applies,
                             std::function<void()> run)
{
    QAction* action = makeAction(this, spec, std::move(run));
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    for (QWidget* view : m_views)
        view->addAction(action);
    m_all.emplace_back(action, applies);
    return action;
}

QAction* ElementActions::addEdit(const ActionSpec& spec, const Applies& applies, Edit edit)
{
    return add(spec, applies,
               [this, title = QString(spec.text).remove('&'), edit = std::move(edit)] {
                   m_document.edit(title, edit);
               });
}

void ElementActions::addEditing()
{
    const auto canPaste = [](const ElementList&) {
        const QMimeData* data = QGuiApplication::clipboard()->mimeData();
        return data != nullptr && data->hasFormat(elementsMimeType);
    };
    m_editing = {
        addEdit({Tr::tr("Cu&t"), "cut", {QKeySequence::Cut}}, atLeast(1),
                [this](Draft& draft) {
                    copy();
                    removeSelection(draft);
                }),
        add({Tr::tr("&Copy"), "copy", {QKeySequence::Copy}}, atLeast(1), [this] { copy(); }),
        add({Tr::tr("&Paste"), "paste", {QKeySequence::Paste}}, canPaste, [this] { paste(); }),
        addEdit({Tr::tr("D&uplicate"), "duplicate", {Qt::CTRL | Qt::Key_D}}, atLeast(1),
                [](Draft& draft) {
                    draft.selection = {duplicateElements(draft.elements(), draft.selection.elements,
                                                         copyOffset, draft.scene)};
                }),
        add({Tr::tr("Select &all"), {}, {QKeySequence::SelectAll}}, atLeast(0),
            [this] { m_document.select({idsOf(m_document.page().elements)}); }),
        add({Tr::tr("Re&name"), "rename", {Qt::Key_F2}}, atLeast(1),
            [this] { Q_EMIT renameRequested(); }),
        addEdit({Tr::tr("&Delete"), "delete", {Qt::Key_Delete, Qt::Key_Backspace}}, atLeast(1),
                removeSelection),
    };
}

void ElementActions::addStructure()
{
    m_structure = {
        addEdit({Tr::tr("&Group"), "group", {Qt::CTRL | Qt::Key_G}}, atLeast(1),
                [](Draft& draft) {
                    draft.selection = {groupElements(draft.elements(), draft.selection.elements)};
                }),
        addEdit({Tr::tr("&Ungroup"), "ungroup", {Qt::CTRL | Qt::SHIFT | Qt::Key_G}},
                includes<GroupShape>,
                [](Draft& draft) {
                    draft.selection = {ungroupElements(draft.elements(), draft.selection.elements)};
                }),
        add({Tr::tr("Make &component…"), "component", {Qt::CTRL | Qt::Key_K}}, atLeast(1),
            [this] { makeComponentOfSelection(); }),
        addEdit({Tr::tr("D&etach from component")}, includes<ComponentShape>,
                [](Draft& draft) {
                    detachComponents(draft.project, draft.page, draft.selection.elements);
                }),
        addEdit({Tr::tr("&Lock or unlock"), "locked", {Qt::CTRL | Qt::Key_L}}, atLeast(1),
                toggling(&Element::locked)),
        addEdit({Tr::tr("&Hide or show"), "shown", {Qt::CTRL | Qt::Key_H}}, atLeast(1),
                toggling(&Element::hidden)),
    };
    m_layerActions << m_structure.mid(0, 3);
}

void ElementActions::addStacking()
{
    const auto restack = [this](const ActionSpec& spec, Restack how) {
        m_stacking << addEdit(spec, atLeast(1), [how](Draft& draft) {
            restackElements(draft.elements(), draft.selection.elements, how);
        });
    };
    restack({Tr::tr("Bring to &front"), "front", {Qt::CTRL | Qt::SHIFT | Qt::Key_Up}},
            Restack::ToFront);
    restack({Tr::tr("Bring for&ward"), "up", {Qt::CTRL | Qt::Key_Up}}, Restack::Forward);
    restack({Tr::tr("Send back&ward"), "down", {Qt::CTRL | Qt::Key_Down}}, Restack::Backward);
    restack({Tr::tr("Send to &back"), "back", {Qt::CTRL | Qt::SHIFT | Qt::Key_Down}},
            Restack::ToBack);
    m_layerActions << m_stacking.mid(1, 2);
}

void ElementActions::addAlignment()
{
    const auto align = [this](const ActionSpec& spec, Edge edge) {
        m_alignment << addEdit(spec, atLeast(1), [edge](Draft& draft) {
            alignElements(draft.elements(), draft.selection.elements, edge, draft.scene);
        });
    };
    const auto distribute = [this](const ActionSpec& spec, Axis axis) {
        m_alignment << addEdit(spec, atLeast(3), [axis](Draft& draft) {
            distributeElements(draft.elements(), draft.selection.elements, axis, draft.scene);
        });
    };
    align({Tr::tr("Align &left"), "align-left"}, Edge::Left);
    align({Tr::tr("Align &centres"), "align-centre"}, Edge::Centre);
    align({Tr::tr("Align &right"), "align-right"}, Edge::Right);
    align({Tr::tr("Align &top"), "align-top"}, Edge::Top);
    align({Tr::tr("Align &middles"), "align-middle"}, Edge::Middle);
    align({Tr::tr("Align &bottom"), "align-bottom"}, Edge::Bottom);
    distribute({Tr::tr("Distribute &across"), "distribute-across"}, Axis::Horizontal);
    distribute({Tr::tr("Distribute &down"), "distribute-down"}, Axis::Vertical);
}

void ElementActions::addEditingTo(QMenu& menu) const
{
    menu.addActions(m_editing);
}

void ElementActions::addArrangingTo(QMenu& menu) const
{
    menu.addActions(m_structure);
    menu.addSeparator();
    menu.addActions(m_stacking);
    menu.addMenu(Tr::tr("Al&ign"))->addActions(m_alignment);
}

void ElementActions::addImageActionsTo(QMenu& menu)
{
    const ElementList selected = m_document.selectedElements();
    if (selected.size() != 1)
        return;
    for (const Reference& used : referencesIn(propertiesOf(selected.front()))) {
        const bool isIcon = used.target == Target::Icon;
        if ((!isIcon && used.target != Target::Picture) ||
            !namesOf(m_document.project(), used.target).contains(used.name))
            continue;
        const Item image{used.target, used.name};
        // Of one with several icons, it would not be clear which goes.
        if (!isIcon || includes<IconShape>(selected))
            menu.addAction(makeAction(&menu, {Tr::tr("Replace &image…"), "open"}, [this, image] {
                replaceImage(m_document, image, m_views.front());
            }));
        // A T5L's editors are for the files that its card keeps.
        if (!m_document.project().panel.isT5l())
            menu.addAction(makeAction(
                &menu,
                {isIcon ? Tr::tr("&Show in Icons") : Tr::tr("&Show in Pictures"),
                 isIcon ? "icon" : "picture"},
                [=, this] {
                    m_document.select({{}, image});
                    Q_EMIT editorRequested(isIcon ? CardPart::Icons : CardPart::Pictures);
                }));
        menu.addSeparator();
        return;
    }
}

void ElementActions::showContextMenu(QPoint globalPosition)
{
    auto* menu = new QMenu(m_views.front());
    menu->setAttribute(Qt::WA_DeleteOnClose);
    addImageActionsTo(*menu);
    addEditingTo(*menu);
    menu->addSeparator();
    addArrangingTo(*menu);
    menu->popup(globalPosition);
}

void ElementActions::setEnabled(bool enabled)
{
    m_enabled = enabled;
    refresh();
}

void ElementActions::refresh()
{
    const ElementList selected = m_document.selectedElements();
    for (const auto& [action, applies] : m_all)
        action->setEnabled(m_enabled && applies(selected));
}

void ElementActions::copy()
{
    auto* data = new QMimeData;
    data->setData(elementsMimeType,
                  toQByteArray(copyElements(m_document.selectedElements(), m_document.project(),
                                            m_document.images())));
    QGuiApplication::clipboard()->setMimeData(data);
}

void ElementActions::paste()
{
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    const QByteArray copied = data != nullptr ? data->data(elementsMimeType) : QByteArray();
    Result<ElementList> pasted;
    m_document.edit(Tr::tr("Paste"), [&](Draft& draft) {
        pasted = pasteElements(viewOf(copied), draft.project, m_document.images());
        if (pasted)
            addPasted(draft, *pasted);
    });
    if (!pasted)
        showError(m_views.front(), Tr::tr("Nothing was pasted."), {pasted.error()});
}

void ElementActions::makeComponentOfSelection()
{
    const QStringList taken = namesOf(m_document.project().components);
    const QString typed = toName(QInputDialog::getText(
        m_views.front(), Tr::tr("Make component"),
        Tr::tr("A component is defined once, and placed with its own texts and variables.\nName:"),
        QLineEdit::Normal, uniqueName(Tr::tr("Component"), taken)));
    if (typed.isEmpty())
        return;
    m_document.edit(Tr::tr("Make component"), [&](Draft& draft) {
        draft.selection = {makeComponent(draft.project, draft.page, draft.selection.elements,
                                         uniqueName(typed, taken), draft.scene)};
    });
}

} // namespace t5::ui
