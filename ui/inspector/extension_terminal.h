#pragma once

#include "engine/values/bytes.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QPlainTextEdit;

namespace t5::ui {

/// A small terminal on the panel's second serial port.
class ExtensionTerminal : public QWidget {
    Q_OBJECT

public:
    ExtensionTerminal();

    /// `role` says whose end the user is at. Without one, there is no port to type into.
    void setRole(const QString& role);
    void showReceived(ByteView bytes);

Q_SIGNALS:
    void typed(const t5::Bytes& bytes);

private:
    void write(const QString& arrow, ByteView bytes);

    QLabel* m_role;
    QPlainTextEdit* m_log;
    QCheckBox* m_isHex;
    QWidget* m_input;
};

} // namespace t5::ui
