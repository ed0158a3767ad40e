#pragma once

#include "engine/t5l/core/core.h"
#include "engine/t5l/formats/map_file.h"

#include <QAbstractTableModel>

namespace t5::ui {

/// A program's instructions. A row's check box is its breakpoint.
class ListingModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Address, Name, Instruction, Code, ColumnCount };

    [[nodiscard]] const t5l::Symbols& symbols() const { return m_symbols; }
    void setSymbols(t5l::Symbols symbols);
    /// Marks the next instruction of one that does not run.
    void follow(const t5l::Core& core);
    /// Of the instruction that has this byte.
    [[nodiscard]] QModelIndex indexOf(std::uint16_t address) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_starts.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : ColumnCount;
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

Q_SIGNALS:
    void breakpointsChanged(const std::set<std::uint16_t>& addresses);

private:
    void rebuild();

    t5l::Symbols m_symbols;
    std::unique_ptr<t5l::CodeMemory> m_code = std::make_unique<t5l::CodeMemory>(ByteView());
    std::vector<std::uint16_t> m_starts;
    std::set<std::uint16_t> m_breakpoints;
    std::optional<std::uint16_t> m_next;
};

} // namespace t5::ui
