#pragma once

#include "engine/link/traffic.h"
#include "engine/t5uic1/protocol/command.h"
#include "engine/t5uic1/protocol/framer.h"

#include <QWidget>

class QCheckBox;

class QLabel;
class QListWidget;
class QPlainTextEdit;
class QScrollArea;

namespace t5::ui {

/// Sends single commands, raw hex and memory reads and writes, and shows the answers.
class ConsolePanel : public QWidget {
    Q_OBJECT

public:
    ConsolePanel();

    /// `description` says where commands go. With none, they cannot go anywhere.
    void setTarget(const QString& description, Crc crc);

    /// What the panel has sent.
    void takeReplies(ByteView bytes);

Q_SIGNALS:
    void sendRequested(const t5::Bytes& stream);

private:
    [[nodiscard]] QWidget* makeCommandTab();
    [[nodiscard]] QWidget* makeHexTab();
    [[nodiscard]] QWidget* makeMemoryTab();
    [[nodiscard]] QLayout* makeQuickControls();
    void showForm(const Command& sample);
    void previewCommand();
    void send(const std::vector<Command>& commands);
    void remember(const QString& title, const std::vector<Command>& commands);
    void sendEntry(const QString& title, const QString& hex, Crc crc);
    void say(const QString& line);

    Crc m_crc = Crc::Off;
    Framer m_framer{Crc::On};
    QLabel* m_target;
    QScrollArea* m_formArea = nullptr;
    QLabel* m_preview = nullptr;
    QCheckBox* m_addsCrc = nullptr;
    QListWidget* m_history;
    QPlainTextEdit* m_answers;
};

} // namespace t5::ui
