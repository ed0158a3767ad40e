#pragma once

#include "engine/t5l/check/uses.h"
#include "engine/t5l/emulator/panel.h"

#include <QAbstractTableModel>

namespace t5::ui {

/// The variables that a set's controls use, and any that the user adds. Their values can be edited.
class VariableTable : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Address, Value, Type, Use, ColumnCount };

    void setCard(const t5l::Card& card);
    void follow(const t5l::Panel& panel);
    /// Returns its row. It is shown as words in hex.
    int addAddress(t5l::Vp vp);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_variables.size());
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
    /// An operation for the panel.
    void written(const t5::Bytes& operation);
    void refused(const QString& reason);

private:
    std::vector<t5l::SetVariable> m_variables;
    t5l::Ram m_ram;
    int m_page = 0;
};

} // namespace t5::ui
