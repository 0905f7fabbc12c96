#include "core/io/trace_csv.h"

#include "core/text/text.h"

namespace slotwise {
namespace {

QString sampleRow(const Progress& sample) {
    static const QStringList phases{"construction", "repair", "tabu", "anneal", "cooling", "improve"};
    const auto ifAny = [](const std::optional<Penalty>& value) { return value ? toText(*value) : QString(); };
    const QString tenure =
        sample.tenure ? filled("%1,%2", sample.tenure->basic, sample.tenure->dynamic) : QStringLiteral(",");
    const QString annealing =
        sample.annealing ? QString::asprintf("%.4f,%.5f,%.2f", sample.annealing->temperature,
                                             sample.annealing->acceptance, sample.annealing->floating)
                         : QStringLiteral(",,");
    return filled("%1,%2,%3,%4,%5,%6,%7,%8,,,\n", QString::number(sample.seconds, 'f', 4),
                  phases[static_cast<int>(sample.phase)], sample.iterations, ifAny(sample.current),
                  ifAny(sample.best), sample.unplaced, tenure, annealing);
}

QString chainRow(const EjectionChain& chain) {
    return filled("%1,chain,,,,,,,,,,%2,%3,%4\n", QString::number(chain.seconds, 'f', 4), chain.moves.size(),
                  chain.before, chain.after);
}

} // namespace

QByteArray formatTrace(const Trace& trace) {
    QString out =
        "seconds,phase,iterations,current,best,unplaced,basic_tenure,dynamic_tenure,temperature,acceptance,"
        "floating,chain_length,chain_before,chain_after\n";
    auto chain = trace.chains().begin();
    for (const Progress& sample : trace.samples()) {
        for (; chain != trace.chains().end() && chain->seconds <= sample.seconds; ++chain)
            out += chainRow(*chain);
        out += sampleRow(sample);
    }
    for (; chain != trace.chains().end(); ++chain)
        out += chainRow(*chain);
    return out.toUtf8();
}

} // namespace slotwise
