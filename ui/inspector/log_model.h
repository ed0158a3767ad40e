#pragma once

#include "engine/link/inspect/log_text.h"

#include <QAbstractTableModel>

namespace t5::ui {

/// A recording's entries that pass a filter, a row each.
class LogModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Number, Time, Name, Fields, Hex, Findings, ColumnCount };

    /// The recording must stay until another is set. It may be null.
    void setRecording(const Recording* recording);
    void setFilter(LogFilter filter);
    /// Adds the entries that are new.
    void catchUp();

    [[nodiscard]] std::size_t entryAt(int row) const;
    /// The row of this entry, or else the last before it. -1 if there is none.
    [[nodiscard]] int rowFor(std::size_t entry) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : m_rowCount;
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : ColumnCount;
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;

private:
    void reset();
    /// Returns how many rows there then are.
    int scan();
    [[nodiscard]] QString textOf(std::size_t number, Column column) const;

    const Recording* m_recording = nullptr;
    LogFilter m_filter;
    /// Empty for a filter that takes all.
    std::vector<std::uint32_t> m_rows;
    std::size_t m_scanned = 0;
    int m_rowCount = 0;
};

} // namespace t5::ui
