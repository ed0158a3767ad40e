#pragma once

#include "engine/link/panel/server_thread.h"
#include "engine/link/panel/virtual_panel.h"
#include "ui/inspector/line_dialogs.h"
#include "ui/inspector/playback.h"

namespace t5::ui {

/// Where a playback's frames come from, for a panel of any family.
class LineSource : public QObject {
    Q_OBJECT

public:
    enum class Kind : std::uint8_t {
        /// A file, pasted text, or what a line that has stopped left.
        Recording,
        /// The studio's own connection to a real panel.
        Connection,
        StandIn,
        Watch
    };

    /// `boot` gives a panel at power-on.
    LineSource(Playback& playback, std::function<AnyDevice()> boot, QWidget* window);

    [[nodiscard]] Kind kind() const { return m_kind; }
    /// The file's name, or what is going on.
    [[nodiscard]] const QString& title() const { return m_title; }
    [[nodiscard]] int baud() const { return m_boot()->baud(); }

    // Each tells the user if it fails, and then changes nothing.
    bool openFile(const QString& path);
    void openText(const QString& text);
    void standIn(const StandInSettings& settings);
    void watch(const WatchSettings& settings);

    /// Keeps what was recorded.
    void stop();
    /// Plays the recording again with the card as it now is.
    void reload();
    /// Drops the frames so far, and keeps the screen.
    void clear();
    /// Switches the virtual panel off and on.
    void restartPanel();
    /// Goes on with this one in place of the panel, and with a new log.
    void replacePanel(const AnyDevice& panel);
    /// See `Device::operate()`. A host that it stands in for hears of it.
    void operate(const Bytes& operation);

Q_SIGNALS:
    void changed();
    void extensionReceived(const t5::Bytes& bytes);
    void noticed(const t5::Diagnostic& news);

protected:
    [[nodiscard]] Playback& playback() const { return m_playback; }
    [[nodiscard]] QWidget* window() const { return m_window; }
    void become(Kind kind, const QString& title);
    void withVirtualPanel(const std::function<void(VirtualPanel&)>& job);

private:
    using Read = std::function<Result<>(const std::function<void(ByteView)>&)>;

    bool load(const Read& read, const QString& title);
    void serve(Kind kind, int baud, const ServerThread::Make& make);
    void listenTo(const LineServer& server);

    Playback& m_playback;
    std::function<AnyDevice()> m_boot;
    QWidget* m_window;
    Kind m_kind = Kind::Recording;
    QString m_title;
    /// The context of the server's signals, so that none arrives after it has stopped.
    std::unique_ptr<QObject> m_listener;
    std::unique_ptr<ServerThread> m_server;
};

} // namespace t5::ui
