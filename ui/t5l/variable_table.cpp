#include "ui/t5l/variable_table.h"

#include "engine/diagnostics/number_ranges.h"
#include "engine/diagnostics/tr.h"

#include <QApplication>
#include <QPalette>

namespace t5::ui {

namespace {

QString printable(QString text)
{
    std::ranges::replace_if(
        text, [](QChar c) { return c.category() == QChar::Other_Control; }, QChar(u'·'));
    return text;
}

} // namespace

void VariableTable::setCard(const t5l::Card& card)
{
    beginResetModel();
    m_variables = t5l::variablesOf(card);
    endResetModel();
}

void VariableTable::follow(const t5l::Panel& panel)
{
    const t5l::Ram before = std::exchange(m_ram, panel.ram());
    const bool isOtherPage = std::exchange(m_page, panel.page()) != panel.page();
    // Only the rows that changed, since a change would overwrite what is being typed.
    for (int row = 0; const t5l::SetVariable& variable : m_variables) {
        const auto [start, words] = variable.use.range;
        const auto bytes = 2 * static_cast<std::size_t>(words);
        if (isOtherPage ||
            !std::ranges::equal(before.bytes(start, bytes), m_ram.bytes(start, bytes)))
            Q_EMIT dataChanged(index(row, Address), index(row, Use));
        ++row;
    }
}

int VariableTable::addAddress(t5l::Vp vp)
{
    const auto place = std::ranges::lower_bound(
        m_variables, vp, {}, [](const t5l::SetVariable& each) { return each.use.range.start; });
    const auto row = static_cast<int>(place - m_variables.begin());
    if (place == m_variables.end() || place->use.range.start != vp) {
        beginInsertRows({}, row, row);
        m_variables.insert(place, {{{vp, 2}, t5l::VariableUse::Form::Words}, {}, {}});
        endInsertRows();
    }
    return row;
}

QVariant VariableTable::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const t5l::SetVariable& variable = m_variables.at(static_cast<std::size_t>(index.row()));
    if (role == Qt::ForegroundRole && !variable.pages.empty() && !variable.pages.contains(m_page))
        return QApplication::palette().placeholderText();
    if (role != Qt::DisplayRole && role != Qt::EditRole)
        return {};
    switch (index.column()) {
    case Address:
        return toString(variable.use.range.start);
    case Value:
        return role == Qt::EditRole ? variable.use.valueIn(m_ram)
                                    : printable(variable.use.valueIn(m_ram));
    case Type:
        return variable.use.typeName();
    default:
        return variable.pages.empty() ? QString()
                                      : toRanges({variable.pages.begin(), variable.pages.end()}) +
                                            ": " + variable.title;
    }
}

QVariant VariableTable::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{"VP", Tr::tr("Value"), Tr::tr("Type"), Tr::tr("Pages: control")}.value(
        section);
}

Qt::ItemFlags VariableTable::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.column() == Value);
}

bool VariableTable::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole || index.column() != Value)
        return false;
    const t5l::VariableUse& use = m_variables.at(static_cast<std::size_t>(index.row())).use;
    const auto bytes = use.bytesFor(value.toString(), m_ram);
    if (bytes)
        Q_EMIT written(t5l::writeBody(use.range.start, *bytes));
    else
        Q_EMIT refused(fill(Tr::tr("VP %1 was not changed."), toString(use.range.start)) + ' ' +
                       use.expectation());
    return bytes.has_value();
}

} // namespace t5::ui
