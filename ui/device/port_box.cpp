#include "ui/device/port_box.h"

#include "engine/diagnostics/tr.h"
#include "engine/link/serial_port.h"

#include <QAbstractItemView>
#include <QLineEdit>
#include <QSettings>

namespace t5::ui {

PortBox::PortBox(const QString& title, const QString& settingsKey)
{
    setEditable(true);
    setInsertPolicy(NoInsert);
    setCompleter(nullptr);
    setAccessibleName(title);
    setToolTip(title);
    lineEdit()->setPlaceholderText(title);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(13);
    setEditText(QSettings().value(settingsKey).toString());
    connect(this, &QComboBox::activated, this,
            [this](int index) { setEditText(itemData(index).toString()); });
    connect(this, &QComboBox::editTextChanged, this,
            [this, settingsKey] { QSettings().setValue(settingsKey, port()); });
}

void PortBox::showPopup()
{
    const QString typed = currentText();
    clear();
    for (const PortInfo& info : availablePorts())
        addItem(info.description.isEmpty() ? info.name
                                           : fill("%1 (%2)", info.name, info.description),
                info.name);
    if (count() == 0)
        addItem(Tr::tr("No ports found: plug in the adapter"), typed);
    setEditText(typed);
    view()->setMinimumWidth(view()->sizeHintForColumn(0) + 30);
    QComboBox::showPopup();
}

} // namespace t5::ui
