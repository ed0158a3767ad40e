#pragma once

#include <QComboBox>

namespace t5::ui {

/// Lists the ports that are there when it is opened, and takes any other name too.
class PortBox : public QComboBox {
    Q_OBJECT

public:
    /// What is in it is remembered under `settingsKey`.
    PortBox(const QString& title, const QString& settingsKey);

    [[nodiscard]] QString port() const { return currentText().trimmed(); }
    void showPopup() override;
};

} // namespace t5::ui
