#include "ui/properties/property_panel.h"

#include "engine/design/edit/arrange.h"
#include "engine/design/elements/region_shape.h"
#include "engine/design/model/references.h"
#include "engine/t5uic1/check/choice_check.h"
#include "ui/appearance/icons.h"
#include "ui/properties/region_dialog.h"
#include "ui/widgets/widgets.h"

#include <QPushButton>
#include <QScrollBar>
#include <QVBoxLayout>

namespace t5::ui {
namespace {

/// A group has no position of its own, so that of its box stands in.
std::vector<PropertyRow> editableProperties(const Element& element, const Document& document)
{
    const Scene scene = document.scene();
    // Trying the choices would slow a drag down, and the form keeps what it was last told.
    std::vector<PropertyRow> rows =
        document.inGesture() ? propertiesOf(element) : checkedProperties(element, scene);
    Choices colors;
    for (PropertyRow& row : rows) {
        if (row.kind.type == PropertyKind::Type::Color)
            colors.push_back({toQString(row.key), row.label});
        if (row.key == "colorIf")
            row.when(!colors.isEmpty() || !element.colorRules.isEmpty()).kind.choices = colors;
    }
    if (childrenOf(element) != nullptr) {
        Point corner = element.shape.bounds(scene).topLeft();
        PropertyList position;
        position.position(corner);
        rows.insert(rows.begin() + 1, position.rows().begin(), position.rows().end());
    }
    return rows;
}

void setEditableProperty(Draft& draft, const ElementIds& ids, std::string_view key,
                         const PropertyValue& value)
{
    setElementProperty(draft.project, draft.page, ids, key, value);
    if (key != "x" && key != "y")
        return;
    for (const Element& element : outermost(draft.elements(), ids)) {
        if (childrenOf(element) == nullptr)
            continue;
        const Rect box = element.shape.bounds(draft.scene);
        const int wanted = std::get<int>(value);
        moveElements(draft.elements(), {element.id},
                     key == "x" ? Point{wanted - box.left, 0} : Point{0, wanted - box.top},
                     draft.scene);
    }
}

} // namespace

PropertyPanel::PropertyPanel(Document& document, const Eyedropper& eyedropper)
    : m_document(document),
      m_choosePart(new QPushButton(icon("region"), Tr::tr("Choose the part…"))),
      m_refresh([this] { refresh(); })
{
    auto* body = new QWidget;
    auto* layout = new QVBoxLayout(body);
    for (PropertySection*& section : m_sections) {
        section = new PropertySection(document, eyedropper);
        layout->addWidget(section);
        connect(section, &PropertySection::edited, this, [this] {
            // A renamed item is still the same one, and a refused edit has to be taken back.
            m_shown.second = m_document.selection();
            m_refresh.request();
        });
    }
    connect(m_choosePart, &QPushButton::clicked, this,
            [this] { chooseRegionSource(m_document, window()); });
    static_cast<QBoxLayout*>(m_sections.front()->layout())->insertWidget(1, m_choosePart);
    layout->addStretch();
    setWidget(body);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::TabFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_refresh.follow(&document, &Document::changed, &Document::selectionChanged);
    refresh();
}

void PropertyPanel::focusField(std::string_view key)
{
    refresh();
    for (PropertySection* section : m_sections) {
        if (section->form().focusField(key)) {
            ensureWidgetVisible(&section->form(), 0, 0);
            return;
        }
    }
}

void PropertyPanel::openEditor()
{
    refresh();
    if (!m_choosePart->isHidden())
        m_choosePart->click();
    else
        m_sections.front()->form().openDialog();
}

void PropertyPanel::refresh()
{
    const std::pair now(m_document.pageRef(), m_document.selection());
    const bool isAnotherSubject = std::exchange(m_shown, now) != now;
    if (isAnotherSubject)
        verticalScrollBar()->setValue(0);
    std::vector<Subject> all = subjects();
    all.resize(m_sections.size());
    for (std::size_t i = 0; i < m_sections.size(); ++i)
        m_sections.at(i)->setSubject(std::move(all[i]), isAnotherSubject);
    const ElementList selected = m_document.selectedElements();
    const auto* region = selected.size() == 1 ? selected.front().shape.as<RegionShape>() : nullptr;
    m_choosePart->setVisible(region != nullptr &&
                             m_document.assets()->catalog.pictures.contains(region->picture));
    if (!m_document.inGesture())
        orderTabs();
}

void PropertyPanel::orderTabs()
{
    // Qt puts new widgets at the very end of the window's tab order.
    setTabOrder(this, m_choosePart);
    QWidget* previous = m_choosePart;
    for (QWidget* editor : widget()->findChildren<QWidget*>()) {
        if (!editor->accessibleName().isEmpty() && editor->window() == window() &&
            editor->focusPolicy() != Qt::NoFocus)
            setTabOrder(std::exchange(previous, editor), editor);
    }
}

std::vector<Subject> PropertyPanel::subjects() const
{
    const Project& project = m_document.project();
    const Selection& selection = m_document.selection();
    if (!selection.elements.empty())
        return {elementsSubject()};

    if (selection.item) {
        std::vector<Subject> found{Subject::of(project, *selection.item)};
        for (qsizetype i = 0;
             selection.item->target == Target::Icon && i < project.libraries.size(); ++i) {
            if (findNamed(project.libraries[i].icons, selection.item->name) != nullptr)
                found.push_back(Subject::ofLibrary(Tr::tr("Its library"), project, i));
        }
        return found;
    }

    const bool isScreen = m_document.pageRef().kind == PageRef::Kind::Screen;
    const Subject page = Subject::of(
        project, {isScreen ? Target::Screen : Target::Component, m_document.page().name});
    return {isScreen ? page : page.only({"name", "background"}),
            Subject::of(Tr::tr("Project"), project, std::identity()),
            Subject::ofPanel(Tr::tr("Panel"), project)};
}

Subject PropertyPanel::elementsSubject() const
{
    const ElementIds ids = m_document.selection().elements;
    Subject subject{{}, {}, [ids](Draft& draft, std::string_view key, const PropertyValue& value) {
                        setEditableProperty(draft, ids, key, value);
                    }};
    // What the selected elements have in common.
    forEachElement(m_document.page().elements, [&](const Element& element) {
        if (!ids.contains(element.id))
            return;
        const std::vector<PropertyRow> rows = editableProperties(element, m_document);
        if (subject.title.isEmpty()) {
            subject.title =
                ids.size() == 1 ? element.shape.title() : fill(Tr::tr("%1 elements"), ids.size());
            subject.rows = rows;
        }
        subject.narrowTo(rows);
    });
    return subject;
}

} // namespace t5::ui
