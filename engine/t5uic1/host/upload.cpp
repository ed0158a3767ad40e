#include "engine/t5uic1/host/upload.h"

#include "engine/diagnostics/number_ranges.h"
#include "engine/diagnostics/tr.h"
#include "engine/t5uic1/host/sending.h"

#include <thread>

namespace t5 {
namespace {

using namespace std::chrono_literals;
using Writes = std::vector<WriteMemory>;

constexpr Duration commitTime = 2s;
constexpr int mostRounds = 10;
/// Each one wears the flash.
constexpr int mostCommits = 4;

class Upload {
public:
    Upload(PanelPort& port, const UploadOptions& options, Progress& progress)
        : m_port(port), m_options(options), m_progress(progress)
    {
    }

    UploadOutcome run(UploadPlan plan)
    {
        m_record = BankRecord::readFrom(m_port);
        if (m_options.keepsRecord && !m_record)
            note(codes::noRecord,
                 Tr::tr("The end of the panel's data flash is in use or cannot be read, so there "
                        "is no record of earlier uploads, and every bank is sent."));
        std::erase_if(plan, [this](const BankImage& image) {
            const bool isThere =
                m_options.keepsRecord && !m_options.sendsAll && m_record && m_record->has(image);
            if (isThere)
                m_outcome.skipped.push_back(number(image.bank));
            return isThere;
        });
        for (const BankImage& image : plan)
            m_total += 2 * std::ssize(image.contents);

        Result<> result = withdrawFromRecord(plan);
        for (std::size_t i = 0; result && i < plan.size(); ++i)
            result = install(plan[i]);
        if (!result)
            m_outcome.diagnostics.push_back(result.error());
        else if (m_hadTrouble)
            note(codes::portNoisy,
                 Tr::tr("Bytes or replies were lost on the way, and were sent again. Every bank "
                        "was read back right. Check the wires and the power."));
        return m_outcome;
    }

private:
    void note(DiagnosticCode code, const QString& message)
    {
        m_outcome.diagnostics.push_back({code, m_port.settings().name, message});
    }

    [[nodiscard]] Failure stopped() const
    {
        return fail(codes::cancelled, m_port.settings().name,
                    Tr::tr("The upload was cancelled. Upload again to go on from there."));
    }

    /// First, so that the record never claims what an interrupted upload has overwritten.
    Result<> withdrawFromRecord(const UploadPlan& plan)
    {
        BankSet banks;
        for (const BankImage& image : plan)
            banks.set(static_cast<std::size_t>(image.bank));
        if (!m_record || m_record->withdraw(m_port, banks) ||
            (recover() && m_record->withdraw(m_port, banks)))
            return {};
        return fail(codes::uploadFailed, m_port.settings().name,
                    Tr::tr("The panel's record of its banks cannot be written, and no bank was "
                           "changed. Check the wires, and upload again."));
    }

    /// Waits for a panel that was unplugged, or is starting up.
    Result<> recover()
    {
        m_hadTrouble = true;
        const PortSettings settings = m_port.settings();
        if (m_port.shakeHands(3))
            return {};
        const Failure reason = m_port.lost();
        for (const auto end = PanelPort::Clock::now() + m_options.patience;
             PanelPort::Clock::now() < end && reason.value().code != codes::cancelled;
             std::this_thread::sleep_for(200ms)) {
            if (m_progress.isCancelled())
                return stopped();
            if (m_port.connect(settings, PanelPort::Search::AsGiven))
                return {};
        }
        return fail(reason.value().code, settings.name,
                    reason.value().message + ' ' +
                        Tr::tr("Then upload again, which goes on from there."));
    }

    bool advance(const WriteMemory& write, std::int64_t& share)
    {
        // Rounds after the first do not count, so the bar stands still while they run.
        const std::int64_t step = std::min<std::int64_t>(share, std::ssize(write.data));
        share -= step;
        return m_progress.reach(m_done += step, m_total) && m_port.isOpen();
    }

    /// Those that SRAM does not hold. Nothing if the panel stopped answering.
    std::optional<Writes> findWrong(const Writes& writes, std::int64_t& share)
    {
        Writes wrong;
        m_port.waitUntilFree();
        m_port.forgetReplies();
        m_port.send(readFor(writes.front()));
        for (std::size_t i = 0; i < writes.size(); ++i) {
            // One read ahead keeps the line busy while an answer is on its way.
            if (i + 1 < writes.size())
                m_port.send(readFor(writes[i + 1]));
            auto data = m_port.expectData(readFor(writes[i]));
            if (!data) {
                m_hadTrouble = true;
                data = m_port.reread(readFor(writes[i]), 4);
            }
            if (!data || !advance(writes[i], share))
                return std::nullopt;
            if (data != writes[i].data)
                wrong.push_back(writes[i]);
        }
        return wrong;
    }

    /// A restart clears SRAM, so finding it intact afterwards shows that there was none in between.
    bool commit(Bank bank, const WriteMemory& witness)
    {
        m_port.forgetReplies();
        m_outcome.unconfirmed = bank;
        m_port.send(StoreSram{bank});
        return m_port.expect<SramStored>(commitTime + 1s) &&
               m_port.read(readFor(witness), 3) == witness.data;
    }

    Result<> install(const BankImage& image)
    {
        if (m_options.onBank)
            m_options.onBank(image);
        const Writes all = writesFor(Memory::Sram, 0, image.contents, m_port.settings().crc);
        const WriteMemory& witness =
            *std::ranges::min_element(all, {}, [](const WriteMemory& write) {
                return std::ranges::count(write.data, 0) - std::ssize(write.data);
            });
        std::int64_t share = 2 * std::ssize(image.contents);
        Writes pending = all;
        int commits = 0;
        for (int round = 0; round < mostRounds && commits < mostCommits; ++round) {
            for (std::size_t i = 0; i < pending.size() && advance(pending[i], share); ++i)
                m_port.send(pending[i]);
            // All of it each time, since a write that lost part of its address lands anywhere.
            const auto wrong = m_progress.isCancelled() ? std::nullopt : findWrong(all, share);
            if (m_progress.isCancelled())
                return stopped();
            pending = wrong.value_or(Writes());
            commits += wrong && pending.empty() ? 1 : 0;
            if (wrong && pending.empty() && commit(image.bank, witness))
                return finish(image);
            if (auto back = recover(); !back)
                return back;
        }
        if (commits > 0)
            return fail(codes::uploadFailed, m_port.settings().name,
                        fill(Tr::tr("The panel was told to store bank %1, and did not confirm it. "
                                    "Check its power and the wires, and upload again."),
                             number(image.bank)));
        return fail(codes::uploadFailed, m_port.settings().name,
                    fill(Tr::tr("Bank %1 did not arrive intact in %2 tries, so it was not stored. "
                                "Use shorter wires or a lower baud rate, and upload again."),
                         number(image.bank), mostRounds));
    }

    Result<> finish(const BankImage& image)
    {
        m_outcome.written.push_back(number(image.bank));
        m_outcome.unconfirmed.reset();
        if (m_record && m_options.keepsRecord) {
            m_record->add(image);
            // Without the entry, the bank is merely sent again next time.
            m_hadTrouble = !m_record->writeTo(m_port) || m_hadTrouble;
        }
        return {};
    }

    PanelPort& m_port;
    const UploadOptions& m_options;
    Progress& m_progress;
    std::optional<BankRecord> m_record;
    std::int64_t m_done = 0;
    std::int64_t m_total = 0;
    bool m_hadTrouble = false;
    UploadOutcome m_outcome;
};

} // namespace

QString UploadOutcome::summary() const
{
    QStringList sentences;
    if (!written.empty() || !unconfirmed)
        sentences << (written.empty() ? Tr::tr("No bank was written.")
                                      : fill(Tr::tr("Banks written: %1."), toRanges(written)));
    if (unconfirmed)
        sentences << fill(
            Tr::tr("Bank %1 may have been overwritten: the command to store it went out."),
            number(*unconfirmed));
    if (!skipped.empty())
        sentences << fill(Tr::tr("Skipped, as unchanged since the last upload: %1. If an SD card "
                                 "was loaded since then, upload all banks."),
                          toRanges(skipped));
    return sentences.join(' ');
}

UploadOutcome upload(PanelPort& port, const UploadPlan& plan, const UploadOptions& options,
                     Progress& progress)
{
    return Upload(port, options, progress).run(plan);
}

Duration uploadTime(const UploadPlan& plan, int baud)
{
    Duration time{};
    for (const BankImage& image : plan)
        time += transferTime(image.contents.size() * 21 / 10, baud) + commitTime + 1s;
    return time;
}

} // namespace t5
