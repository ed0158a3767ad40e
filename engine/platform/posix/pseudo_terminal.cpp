#include "engine/platform/pseudo_terminal.h"

#include <fcntl.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdlib>

namespace t5::platform {
namespace {

/// It holds the client's end open too, so that it and its settings last from one client to the
/// next.
class PosixTerminal final : public PseudoTerminal {
public:
    PosixTerminal() : m_master(posix_openpt(O_RDWR | O_NOCTTY))
    {
        if (m_master >= 0 && grantpt(m_master) == 0 && unlockpt(m_master) == 0 &&
            fcntl(m_master, F_SETFD, FD_CLOEXEC) == 0) {
            m_device = ptsname(m_master);
            m_slave = ::open(m_device.c_str(), O_RDWR | O_NOCTTY | O_CLOEXEC);
        }
    }

    ~PosixTerminal() override
    {
        for (const int descriptor : {m_master, m_slave}) {
            if (descriptor >= 0)
                ::close(descriptor);
        }
    }

    PosixTerminal(const PosixTerminal&) = delete;
    PosixTerminal& operator=(const PosixTerminal&) = delete;

    [[nodiscard]] bool start() const
    {
        return m_slave >= 0 && fcntl(m_master, F_SETFL, O_NONBLOCK) == 0;
    }

    [[nodiscard]] std::string device() const override { return m_device; }
    [[nodiscard]] int descriptor() const override { return m_master; }

    std::size_t read(std::span<std::uint8_t> bytes) override
    {
        return static_cast<std::size_t>(
            std::max<ssize_t>(0, ::read(m_master, bytes.data(), bytes.size())));
    }

    std::size_t write(std::span<const std::uint8_t> bytes) override
    {
        return static_cast<std::size_t>(
            std::max<ssize_t>(0, ::write(m_master, bytes.data(), bytes.size())));
    }

    void keepUsable() override
    {
        ioctl(m_slave, TIOCNXCL);
        termios settings{};
        if (tcgetattr(m_slave, &settings) == 0 &&
            ((settings.c_lflag & (ECHO | ICANON | ISIG)) != 0 || (settings.c_oflag & OPOST) != 0)) {
            cfmakeraw(&settings);
            tcsetattr(m_slave, TCSANOW, &settings);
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
        const auto* const rate =
            std::ranges::find(rates, cfgetospeed(&settings), &std::pair<speed_t, int>::first);
        return rate != rates.end() ? std::optional(rate->second) : std::nullopt;
    }

private:
    int m_master;
    int m_slave = -1;
    std::string m_device;
};

} // namespace

bool PseudoTerminal::isSupported()
{
    return true;
}

std::unique_ptr<PseudoTerminal> PseudoTerminal::open()
{
    auto terminal = std::make_unique<PosixTerminal>();
    if (!terminal->start())
        return nullptr;
    terminal->keepUsable();
    return terminal;
}

} // namespace t5::platform
