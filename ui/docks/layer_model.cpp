#include "ui/docks/layer_model.h"

#include "engine/design/edit/arrange.h"
#include "ui/appearance/icons.h"
#include "ui/widgets/widgets.h"

#include <QGuiApplication>
#include <QMimeData>
#include <QPalette>

#include <ranges>

namespace t5::ui {
namespace {

constexpr auto layersMimeType = "application/x-t5studio-layers";

QVariant nameData(const Element& element, int role)
{
    switch (role) {
    case Qt::DisplayRole:
        return element.visibleIf.isEmpty()
                   ? element.displayName()
                   : fill(Tr::tr("%1 (if %2)"), element.displayName(), element.visibleIf);
    case Qt::EditRole:
        return element.displayName();
    case Qt::DecorationRole:
        return icon(element.shape.icon());
    case Qt::ToolTipRole:
        return asToolTip(
            element.visibleIf.isEmpty()
                ? element.shape.title()
                : fill(Tr::tr("%1, visible if %2"), element.shape.title(), element.visibleIf));
    case Qt::ForegroundRole:
        return element.hidden ? QGuiApplication::palette().placeholderText() : QVariant();
    default:
        return {};
    }
}

} // namespace

LayerModel::LayerModel(Document& document, QObject* parent)
    : QAbstractItemModel(parent), m_document(document)
{
    refresh();
}

void LayerModel::addNodes(std::vector<Node>& nodes, const ElementList& elements, std::size_t parent)
{
    for (const Element& element : std::views::reverse(elements)) {
        const std::size_t index = nodes.size();
        nodes.push_back({&element, parent, static_cast<int>(nodes[parent].children.size())});
        nodes[parent].children.push_back(index);
        if (const ElementList* children = childrenOf(element))
            addNodes(nodes, *children, index);
    }
}

void LayerModel::refresh()
{
    const ElementList elements = m_document.page().elements;
    std::vector<Node> nodes(1);
    addNodes(nodes, elements, 0);
    const bool sameTree = std::ranges::equal(nodes, m_nodes, [](const Node& a, const Node& b) {
        return a.parent == b.parent && (a.element == nullptr || a.element->id == b.element->id);
    });
    if (!sameTree)
        beginResetModel();
    // The copy shares its storage with `elements`, so the nodes stay valid.
    m_elements = elements;
    m_nodes = std::move(nodes);
    m_nodeOfElement.clear();
    for (std::size_t i = 1; i < m_nodes.size(); ++i)
        m_nodeOfElement[m_nodes[i].element->id] = i;

    if (!sameTree) {
        endResetModel();
        return;
    }
    for (const Node& node : m_nodes) {
        if (!node.children.empty()) {
            Q_EMIT dataChanged(createIndex(0, 0, node.children.front()),
                               createIndex(static_cast<int>(node.children.size()) - 1,
                                           ColumnCount - 1, node.children.back()));
        }
    }
}

const LayerModel::Node& LayerModel::nodeAt(const QModelIndex& index) const
{
    return m_nodes.at(index.isValid() ? index.internalId() : 0);
}

const Element& LayerModel::elementAt(const QModelIndex& index) const
{
    return *nodeAt(index).element;
}

QModelIndex LayerModel::indexOf(ElementId element) const
{
    const auto found = m_nodeOfElement.find(element);
    return found == m_nodeOfElement.end()
               ? QModelIndex()
               : createIndex(m_nodes[found->second].row, 0, found->second);
}

QModelIndex LayerModel::index(int row, int column, const QModelIndex& parent) const
{
    return hasIndex(row, column, parent)
               ? createIndex(row, column, nodeAt(parent).children[static_cast<std::size_t>(row)])
               : QModelIndex();
}

QModelIndex LayerModel::parent(const QModelIndex& child) const
{
    const std::size_t parent = nodeAt(child).parent;
    return parent == 0 ? QModelIndex() : createIndex(m_nodes[parent].row, 0, parent);
}

int LayerModel::rowCount(const QModelIndex& parent) const
{
    return parent.column() > 0 ? 0 : static_cast<int>(nodeAt(parent).children.size());
}

QVariant LayerModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Element& element = elementAt(index);
    if (index.column() == NameColumn)
        return nameData(element, role);
    const bool isEye = index.column() == HiddenColumn;
    if (role == Qt::ToolTipRole || role == Qt::AccessibleTextRole)
        return isEye ? Tr::tr("Hide or show") : Tr::tr("Lock or unlock");
    if (role != Qt::DecorationRole)
        return {};
    if (!isEye)
        return icon(element.locked ? "locked" : "unlocked");
    return icon(element.hidden ? "hidden" : element.visibleIf.isEmpty() ? "shown" : "conditional");
}

Qt::ItemFlags LayerModel::flags(const QModelIndex& index) const
{
    if (!index.isValid())
        return Qt::ItemIsDropEnabled;
    Qt::ItemFlags flags = Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsDragEnabled;
    flags.setFlag(Qt::ItemIsEditable, index.column() == NameColumn);
    flags.setFlag(Qt::ItemIsDropEnabled, childrenOf(elementAt(index)) != nullptr);
    return flags;
}

bool LayerModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (!index.isValid() || role != Qt::EditRole || value == data(index, role))
        return false;
    m_document.edit(Tr::tr("Rename"), [&, id = elementAt(index).id](Draft& draft) {
        setElementProperty(draft.project, draft.page, {id}, "name", value.toString().simplified());
    });
    return true;
}

QStringList LayerModel::mimeTypes() const
{
    return {layersMimeType};
}

QMimeData* LayerModel::mimeData(const QModelIndexList& indexes) const
{
    QByteArrayList ids;
    for (const QModelIndex& index : indexes)
        ids << QByteArray::number(static_cast<qulonglong>(elementAt(index).id));
    auto* data = new QMimeData;
    data->setData(layersMimeType, ids.join(' '));
    return data;
}

bool LayerModel::dropMimeData(const QMimeData* data, Qt::DropAction /*action*/, int row,
                              int /*column*/, const QModelIndex& parent)
{
    ElementIds ids;
    for (const QByteArray& id : data->data(layersMimeType).split(' '))
        ids.insert(ElementId{id.toULongLong()});

    // No row means onto a group, which puts them on top in it, or else below the last row.
    const Node& holder = nodeAt(parent);
    const std::size_t rowsAbove =
        row >= 0 ? static_cast<std::size_t>(row) : (parent.isValid() ? 0 : holder.children.size());
    LayerSlot slot;
    if (holder.element != nullptr)
        slot.group = holder.element->id;
    if (rowsAbove > 0)
        slot.above = m_nodes[holder.children.at(rowsAbove - 1)].element->id;
    m_document.edit(Tr::tr("Reorder layers"),
                    [&](Draft& draft) { moveLayers(draft.elements(), ids, slot); });
    return true;
}

} // namespace t5::ui
