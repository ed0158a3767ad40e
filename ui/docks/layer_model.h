#pragma once

#include "ui/document/document.h"

#include <QAbstractItemModel>

namespace t5::ui {

/// The current page's elements as a tree, the top layer first. Renaming and dropping are edits.
class LayerModel : public QAbstractItemModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { NameColumn, HiddenColumn, LockedColumn, ColumnCount };

    explicit LayerModel(Document& document, QObject* parent = nullptr);

    /// Catches up with the document. It resets only if elements have come, gone or moved.
    void refresh();

    [[nodiscard]] const Element& elementAt(const QModelIndex& index) const;
    [[nodiscard]] QModelIndex indexOf(ElementId element) const;

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& child) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override
    {
        return ColumnCount;
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    [[nodiscard]] Qt::DropActions supportedDropActions() const override { return Qt::MoveAction; }
    [[nodiscard]] QStringList mimeTypes() const override;
    [[nodiscard]] QMimeData* mimeData(const QModelIndexList& indexes) const override;
    bool dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                      const QModelIndex& parent) override;

private:
    struct Node {
        /// Into `m_elements`. Null for the root.
        const Element* element = nullptr;
        std::size_t parent = 0;
        int row = 0;
        std::vector<std::size_t> children = {};
    };

    static void addNodes(std::vector<Node>& nodes, const ElementList& elements, std::size_t parent);
    [[nodiscard]] const Node& nodeAt(const QModelIndex& index) const;

    Document& m_document;
    ElementList m_elements;
    /// The root comes first.
    std::vector<Node> m_nodes{1};
    std::map<ElementId, std::size_t> m_nodeOfElement;
};

} // namespace t5::ui
