#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/link/panel/endpoint.h"
#include "engine/platform/pseudo_terminal.h"

#include <QFileInfo>
#include <QSocketNotifier>
#include <QTimer>

namespace t5 {
namespace {

/// A pseudo-terminal, and a link to it that has a name of the user's choice.
class TerminalEndpoint : public Endpoint {
public:
    explicit TerminalEndpoint(std::unique_ptr<platform::PseudoTerminal> terminal)
        : m_terminal(std::move(terminal)), m_device(QString::fromStdString(m_terminal->device())),
          m_readable(m_terminal->descriptor(), QSocketNotifier::Read),
          m_writable(m_terminal->descriptor(), QSocketNotifier::Write)
    {
        connect(&m_readable, &QSocketNotifier::activated, this, [this] { readSome(); });
        connect(&m_writable, &QSocketNotifier::activated, this, &TerminalEndpoint::writeSome);
        connect(&m_upkeep, &QTimer::timeout, this, [this] { m_terminal->keepUsable(); });
        m_upkeep.start(200);
    }

    ~TerminalEndpoint() override
    {
        if (!m_link.isEmpty() && QFileInfo(m_link).symLinkTarget() == m_device)
            QFile::remove(m_link);
    }

    Q_DISABLE_COPY_MOVE(TerminalEndpoint)

    [[nodiscard]] QString location() const override { return m_link; }

    void write(ByteView bytes) override
    {
        if (std::ssize(m_unsent) < mostBytesQueued)
            append(m_unsent, bytes);
        m_terminal->keepUsable();
        writeSome();
    }

    void drain() override
    {
        for (int round = 0; round < 1000 && readSome(); ++round) {
        }
    }

    [[nodiscard]] std::optional<int> clientBaud() const override
    {
        return m_terminal->clientBaud();
    }

    Result<> makeLink(const QString& link)
    {
        // A link to a terminal that is gone, or has just become ours, was left by a panel that was
        // killed.
        const QFileInfo old(link);
        if (old.isSymLink() && (!old.exists() || old.symLinkTarget() == m_device))
            QFile::remove(link);
        if (QFileInfo::exists(link))
            return fail(codes::portUnavailable, link,
                        Tr::tr("A file or another virtual panel has this name. Remove or stop "
                               "that, or choose another name."));
        if (QFile device(m_device); !device.link(link))
            return fail(codes::portUnavailable, link,
                        fill(Tr::tr("The link cannot be made: %1. Choose a folder that you can "
                                    "write to, such as /tmp."),
                             device.errorString()));
        m_link = old.absoluteFilePath();
        return {};
    }

private:
    bool readSome()
    {
        Bytes bytes(4096);
        bytes.resize(m_terminal->read(bytes));
        if (!bytes.empty())
            Q_EMIT received(bytes);
        return !bytes.empty();
    }

    void writeSome()
    {
        const std::size_t count = m_unsent.empty() ? 0 : m_terminal->write(m_unsent);
        m_unsent.erase(m_unsent.begin(), m_unsent.begin() + static_cast<std::ptrdiff_t>(count));
        m_writable.setEnabled(!m_unsent.empty());
    }

    std::unique_ptr<platform::PseudoTerminal> m_terminal;
    QString m_device;
    QString m_link;
    Bytes m_unsent;
    QSocketNotifier m_readable;
    QSocketNotifier m_writable;
    QTimer m_upkeep;
};

} // namespace

Result<std::unique_ptr<Endpoint>> openPseudoTerminal(const QString& link)
{
    auto terminal = platform::PseudoTerminal::open();
    if (!terminal)
        return fail(codes::portUnavailable, link,
                    platform::PseudoTerminal::isSupported()
                        ? fill(Tr::tr("No pseudo-terminal can be made: %1. Use TCP instead."),
                               qt_error_string())
                        : Tr::tr("This system has no pseudo-terminals. Use TCP or a serial port."));
    auto endpoint = std::make_unique<TerminalEndpoint>(std::move(terminal));
    return endpoint->makeLink(link).map(
        [&] { return std::unique_ptr<Endpoint>(std::move(endpoint)); });
}

} // namespace t5
