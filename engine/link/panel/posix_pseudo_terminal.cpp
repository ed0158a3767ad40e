#include "engine/link/panel/endpoint.h"
#include "engine/support/codes.h"
#include "engine/support/tr.h"

#include <QFileInfo>
#include <QSocketNotifier>
#include <QTimer>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>
#endif

namespace t5 {

#ifdef Q_OS_UNIX
namespace {

/// It holds the client's end open too, so that it and its settings last from one client to the
/// next.
class PseudoTerminal : public Endpoint {
public:
    PseudoTerminal() = default;
    Q_DISABLE_COPY_MOVE(PseudoTerminal)

    ~PseudoTerminal() override
    {
        m_readable.reset();
        m_writable.reset();
        if (!m_link.isEmpty() && QFileInfo(m_link).symLinkTarget() == m_device)
            QFile::remove(m_link);
        for (const int descriptor : {m_master, m_slave}) {
            if (descriptor >= 0)
                ::close(descriptor);
        }
    }

    Result<> open(const QString& link)
    {
        m_master = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
        if (m_master >= 0 && grantpt(m_master) == 0 && unlockpt(m_master) == 0) {
            m_device = QFile::decodeName(ptsname(m_master));
            m_slave =
                ::open(QFile::encodeName(m_device).constData(), O_RDWR | O_NOCTTY | O_CLOEXEC);
        }
        if (m_slave < 0 || fcntl(m_master, F_SETFL, O_NONBLOCK) != 0)
            return fail(codes::portUnavailable, link,
                        fill(Tr::tr("No pseudo-terminal can be made: %1. Use TCP instead."),
                             qt_error_string()));
        keepUsable();
        if (auto linked = makeLink(link); !linked)
            return linked;

        connect(&m_readable.emplace(m_master, QSocketNotifier::Read), &QSocketNotifier::activated,
                this, [this] { readSome(); });
        connect(&m_writable.emplace(m_master, QSocketNotifier::Write), &QSocketNotifier::activated,
                this, &PseudoTerminal::writeSome);
        connect(&m_upkeep, &QTimer::timeout, this, &PseudoTerminal::keepUsable);
        m_upkeep.start(200);
        return {};
    }

    [[nodiscard]] QString location() const override { return m_link; }

    void write(ByteView bytes) override
    {
        if (std::ssize(m_unsent) < mostBytesQueued)
            append(m_unsent, bytes);
        keepUsable();
        writeSome();
    }

    void drain() override
    {
        for (int round = 0; round < 1000 && readSome(); ++round) {
        }
    }

    [[nodiscard]] std::optional<int> clientBaud() const override
    {
        // 38400 is left out, since a pseudo-terminal has that until a client sets another.
        constexpr std::array<std::pair<speed_t, int>, 5> rates{{{B9600, 9600},
                                                                {B19200, 19200},
                                                                {B57600, 57600},
                                                                {B115200, 115200},
                                                                {B230400, 230400}}};
        termios settings{};
        tcgetattr(m_slave, &settings);
        const auto rate =
            std::ranges::find(rates, cfgetospeed(&settings), &std::pair<speed_t, int>::first);
        return rate != rates.end() ? std::optional(rate->second) : std::nullopt;
    }

private:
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

    /// A client may leave it echoing, or, if it is killed, locked against the next one.
    void keepUsable() const
    {
        ioctl(m_slave, TIOCNXCL);
        termios settings{};
        if (tcgetattr(m_slave, &settings) == 0 &&
            ((settings.c_lflag & (ECHO | ICANON | ISIG)) != 0 || (settings.c_oflag & OPOST) != 0)) {
            cfmakeraw(&settings);
            tcsetattr(m_slave, TCSANOW, &settings);
        }
    }

    bool readSome()
    {
        Bytes bytes(4096);
        bytes.resize(static_cast<std::size_t>(
            std::max<ssize_t>(0, ::read(m_master, bytes.data(), bytes.size()))));
        if (!bytes.empty())
            Q_EMIT received(bytes);
        return !bytes.empty();
    }

    void writeSome()
    {
        const ssize_t count =
            m_unsent.empty() ? 0 : ::write(m_master, m_unsent.data(), m_unsent.size());
        m_unsent.erase(m_unsent.begin(), m_unsent.begin() + std::max<ssize_t>(0, count));
        m_writable->setEnabled(!m_unsent.empty());
    }

    int m_master = -1;
    int m_slave = -1;
    QString m_device;
    QString m_link;
    Bytes m_unsent;
    std::optional<QSocketNotifier> m_readable;
    std::optional<QSocketNotifier> m_writable;
    QTimer m_upkeep;
};

} // namespace

Result<std::unique_ptr<Endpoint>> openPseudoTerminal(const QString& link)
{
    auto endpoint = std::make_unique<PseudoTerminal>();
    return endpoint->open(link).map([&] { return std::unique_ptr<Endpoint>(std::move(endpoint)); });
}
#else
Result<std::unique_ptr<Endpoint>> openPseudoTerminal(const QString& link)
{
    return fail(codes::portUnavailable, link,
                Tr::tr("This system has no pseudo-terminals. Use TCP or a serial port."));
}
#endif

} // namespace t5
