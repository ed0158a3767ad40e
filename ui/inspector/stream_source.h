#pragma once

#include "engine/link/panel/server_thread.h"
#include "engine/link/panel/virtual_panel.h"
#include "ui/device/connection.h"
#include "ui/inspector/card_choice.h"
#include "ui/inspector/line_dialogs.h"
#include "ui/inspector/playback.h"

namespace t5::ui {

/// Where the inspector's frames come from, and where its console's go.
class StreamSource : public QObject {
    Q_OBJECT

public:
    enum class Kind : std::uint8_t {
        /// A file, pasted text, or what a line that has stopped left. The console adds to it.
        Recording,
        /// The studio's own connection to a real panel.
        Connection,
        StandIn,
        Watch
    };

    StreamSource(Playback& playback, const CardChoice& card, Connection& connection,
                 QWidget* window);

    [[nodiscard]] Kind kind() const { return m_kind; }
    /// The file's name, or what is going on.
    [[nodiscard]] const QString& title() const { return m_title; }
    [[nodiscard]] int baud() const;

    // Each tells the user if it fails, and then changes nothing.
    bool openFile(const QString& path);
    void openText(const QString& text);
    void standIn(const StandInSettings& settings);
    void watch(const WatchSettings& settings);

    void followConnection();
    /// Keeps what was recorded.
    void stop();
    /// Plays the recording again with the card as it now is.
    void reload();
    /// Drops the frames so far, and keeps the screen.
    void clear();
    void restartPanel();

    void send(const Bytes& stream);
    void sendOnExtension(const Bytes& bytes);

Q_SIGNALS:
    void changed();
    void replied(const t5::Bytes& bytes);
    void extensionReceived(const t5::Bytes& bytes);
    void noticed(const t5::Diagnostic& news);

private:
    using Read = std::function<Result<>(const std::function<void(ByteView)>&)>;

    bool load(const Read& read, const QString& title);
    void serve(Kind kind, const PanelSetup& setup, const ServerThread::Make& make);
    void listenTo(const LineServer& server);
    void take(Flow flow, const Bytes& bytes);
    void become(Kind kind, const QString& title);
    void withVirtualPanel(const std::function<void(VirtualPanel&)>& job);

    Playback& m_playback;
    const CardChoice& m_card;
    Connection& m_connection;
    QWidget* m_window;
    Kind m_kind = Kind::Recording;
    QString m_title;
    Framer m_replyFramer{Crc::On};
    /// The context of the server's signals, so that none arrives after it has stopped.
    std::unique_ptr<QObject> m_listener;
    std::unique_ptr<ServerThread> m_server;
};

} // namespace t5::ui
