#include "engine/t5uic1/host/session.h"

#include "engine/t5uic1/host/bank_record.h"

namespace t5 {
namespace {

using namespace std::chrono_literals;

/// The banks of this card that an upload has put into the panel.
Bytes recordedBanks(PanelPort& port, const MirrorTarget& target)
{
    UploadPlan plan =
        planUpload(target.assets->set, target.project.reservedBanks).value_or(UploadPlan());
    const PanelPort::Untapped quiet(port);
    const auto record = plan.empty() ? std::nullopt : BankRecord::readFrom(port);

    std::erase_if(plan, [&](const BankImage& image) { return !record || !record->has(image); });
    return pictureMemoryAfter(plan);
}

} // namespace

Session::Session(PortSettings settings, QObject* parent)
    : QObject(parent), m_thread(QThread::create(&Session::run, this, std::move(settings)))
{
}

void Session::start()
{
    m_thread->start();
}

Session::~Session()
{
    m_stop.cancel();
    m_thread->wait();
}

void Session::show(std::optional<MirrorTarget> target)
{
    const std::scoped_lock lock(m_mutex);
    m_requests.target = std::move(target);
}

void Session::redraw()
{
    const std::scoped_lock lock(m_mutex);
    m_requests.redraws = true;
}

void Session::setTiming(const MirrorDriver::Timing& timing)
{
    const std::scoped_lock lock(m_mutex);
    m_requests.timing = timing;
}

void Session::setBanks(Bytes pictureMemory)
{
    const std::scoped_lock lock(m_mutex);
    m_requests.banks = std::move(pictureMemory);
}

void Session::post(Job job)
{
    const std::scoped_lock lock(m_mutex);
    m_requests.jobs.push_back(std::move(job));
}

Session::Requests Session::takeRequests()
{
    const std::scoped_lock lock(m_mutex);
    return std::exchange(m_requests, {});
}

void Session::run(PortSettings settings)
{
    PanelPort port(m_stop);
    for (bool wasConnected = false; !m_stop.isCancelled();) {
        if (const auto found = port.connect(settings, PanelPort::Search::AnySettings)) {
            wasConnected = true;
            settings = port.settings();
            Q_EMIT connected(settings);
            port.tap = [this](Flow flow, ByteView bytes) {
                Q_EMIT traffic(flow, {bytes.begin(), bytes.end()});
            };
            serve(port);
            port.tap = {};
            if (!m_stop.isCancelled())
                Q_EMIT lost(port.lost().value());
        } else if (!wasConnected) {
            Q_EMIT failed(found.error());
            return;
        } else {
            // They fail at once, which is better than leaving their callers to wait.
            std::unique_lock lock(m_mutex);
            const std::vector<Job> jobs = std::exchange(m_requests.jobs, {});
            lock.unlock();
            for (const Job& job : jobs)
                job(port);
            for (int slice = 0; slice < 15 && !m_stop.isCancelled(); ++slice)
                QThread::msleep(20);
        }
    }
}

void Session::serve(PanelPort& port)
{
    MirrorDriver driver(port, [this](const Diagnostic& news) { Q_EMIT noticed(news); });
    driver.timing = m_timing;
    driver.setTarget(m_target);
    if (m_banks)
        driver.mirror().setBanks(*m_banks);
    QStringList lacking;
    while (!m_stop.isCancelled()) {
        apply(takeRequests(), driver, port);
        if (!driver.step())
            return;
        if (std::exchange(lacking, driver.mirror().lacking()) != driver.mirror().lacking())
            Q_EMIT lackingChanged(lacking);
        port.listen(2ms);
    }
}

void Session::apply(Requests requests, MirrorDriver& driver, PanelPort& port)
{
    driver.timing = m_timing = requests.timing.value_or(m_timing);
    for (const Job& job : requests.jobs) {
        job(port);
        driver.yield();
    }
    if (requests.target) {
        m_target = std::move(*requests.target);
        driver.setTarget(m_target);
    }
    if (!requests.banks && !m_banks && m_target)
        requests.banks = recordedBanks(port, *m_target);
    if (requests.banks) {
        m_banks = std::move(requests.banks);
        driver.mirror().setBanks(*m_banks);
        driver.setTarget(m_target);
    }
    if (requests.redraws)
        driver.redraw();
}

} // namespace t5
