// libFuzzer's way in. It leaves arguments with two dashes to us: see packaging/fuzz.sh.

#include "engine/files/files.h"
#include "tests/fuzz/targets.h"
#include "tests/support/files.h"

#include <QGuiApplication>
#include <QLoggingCategory>

#include <iostream>

namespace {

QString valueOf(const QString& option)
{
    return QCoreApplication::arguments().filter(option).value(0).mid(option.size());
}

const t5::test::FuzzTarget& chosenTarget()
{
    const auto& targets = t5::test::fuzzTargets();
    static const auto chosen =
        std::ranges::find(targets, valueOf("--target="), &t5::test::FuzzTarget::name);
    if (chosen == targets.end()) {
        for (const auto& target : targets)
            std::cout << target.name.toStdString() << '\n';
        std::exit(QCoreApplication::arguments().contains("--list") ? 0 : 2);
    }
    return *chosen;
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv)
{
    static const QTemporaryDir home;
    t5::test::isolateFromDesktop(home.path());
    QLoggingCategory::setFilterRules("*.warning=false");
    static const auto* const application = new QGuiApplication(*argc, *argv);
    std::ignore = application;

    const t5::test::FuzzTarget& target = chosenTarget();
    if (const QString folder = valueOf("--seed-into="); !folder.isEmpty()) {
        for (int number = 0; const t5::Bytes& seed : target.seeds()) {
            if (const auto saved =
                    t5::writeFile(folder + "/seed-" + QString::number(number++), seed);
                !saved)
                qFatal("%s", qUtf8Printable(saved.error().toString()));
        }
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    chosenTarget().run({data, size});
    return 0;
}
