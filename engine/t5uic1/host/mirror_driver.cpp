#include "engine/t5uic1/host/mirror_driver.h"

#include "engine/diagnostics/tr.h"
#include "engine/t5uic1/host/sending.h"

namespace t5 {
namespace {

using namespace std::chrono_literals;

WriteMemory tokenWrite()
{
    return {Memory::Sram, SramIcons::roomBytes, toBytes("T5Studio")};
}

} // namespace

MirrorDriver::MirrorDriver(PanelPort& port, std::function<void(const Diagnostic&)> notify)
    : m_port(port), m_notify(std::move(notify)), m_mirror(port.settings().crc)
{
}

void MirrorDriver::setTarget(std::optional<MirrorTarget> target)
{
    m_target = std::move(target);
    m_isStale = m_target.has_value();
    if (!m_target)
        yield();
}

void MirrorDriver::redraw()
{
    m_mirror.forgetScreen();
    m_mirror.forgetSram();
    m_isStale = m_target.has_value();
}

void MirrorDriver::yield()
{
    m_mirror.forgetScreen();
    m_mirror.forgetSram();
    m_isUnconfirmed = false;
    m_token = m_token == Token::Planted ? Token::Absent : m_token;
}

bool MirrorDriver::step()
{
    const auto now = PanelPort::Clock::now();
    const Duration idle = now - m_lastUpdate;
    if (m_port.takeCrcFailure() && m_token == Token::Planted)
        return startOverAfterLoss();
    // A drag does not wait for a heartbeat, unless it goes on for long.
    if (now - m_lastBeat > (m_isStale || idle < 150ms ? 5 : 1) * timing.heartbeat)
        return beat();
    if (m_isStale) {
        if (m_token == Token::Absent && !plantToken())
            return false;
        sendUpdate();
    } else if (const auto write = idle > 300ms && m_token == Token::Planted
                                      ? m_mirror.sram().takeUnchecked()
                                      : std::nullopt) {
        const PanelPort::Untapped quiet(m_port);
        if (m_port.read(readFor(*write), 1) != write->data)
            return startOverAfterLoss();
    } else if (m_isUnconfirmed && timing.safetyRedraw && idle > *timing.safetyRedraw) {
        m_mirror.forgetScreen();
        sendUpdate();
        m_isUnconfirmed = false;
    }
    return m_port.isOpen();
}

void MirrorDriver::sendUpdate()
{
    m_isStale = false;
    const std::vector<Burst> bursts = m_mirror.update(*m_target, m_port.settings().baud);
    for (const Burst& burst : bursts)
        m_port.send(burst);
    // The next target is taken only then, so that it is the newest.
    m_port.waitUntilFree();
    if (!bursts.empty()) {
        m_lastUpdate = PanelPort::Clock::now();
        m_isUnconfirmed = true;
    }
}

bool MirrorDriver::plantToken()
{
    const PanelPort::Untapped quiet(m_port);
    for (int tries = 0; tries < 3 && m_token != Token::Planted; ++tries) {
        m_port.send(tokenWrite());
        if (m_port.read(readFor(tokenWrite()), 1) == tokenWrite().data)
            m_token = Token::Planted;
        else if (!m_port.shakeHands(3))
            return false;
    }
    // Some clones answer handshakes, and cannot read SRAM.
    m_token = m_token == Token::Planted ? m_token : Token::Unsupported;
    return true;
}

bool MirrorDriver::beat()
{
    const PanelPort::Untapped quiet(m_port);
    m_lastBeat = PanelPort::Clock::now();
    if (m_token != Token::Planted)
        return m_port.shakeHands(3);
    const auto token = m_port.read(readFor(tokenWrite()), 1);
    if (token == tokenWrite().data)
        return true;
    // Silence is a lost byte, or else a panel that is starting.
    if (!token && !m_port.shakeHands(3))
        return false;
    if (const auto again = token ? token : m_port.read(readFor(tokenWrite()), 2);
        again && again != tokenWrite().data)
        return startOver(codes::panelRestarted,
                         Tr::tr("The panel has restarted, so the screen was drawn again."));
    return startOverAfterLoss();
}

bool MirrorDriver::startOverAfterLoss()
{
    return startOver(codes::portNoisy,
                     Tr::tr("Bytes were lost on the line, so the screen was drawn again. If that "
                            "goes on, check the wires and the power, or lower the baud rate."));
}

bool MirrorDriver::startOver(DiagnosticCode code, const QString& reason)
{
    if (!m_port.shakeHands(3))
        return false;
    m_notify({code, m_port.settings().name, reason});
    m_token = Token::Absent;
    m_lastBeat = PanelPort::Clock::now();
    redraw();
    return true;
}

} // namespace t5
