#include "ui/panels/chain_player.h"

#include "core/text/text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QPainter>
#include <QSlider>
#include <QStyle>

namespace slotwise::ui {

ChainPlayer::ChainPlayer(Playback& playback)
    : playback_(playback), slider_(new QSlider(Qt::Horizontal)),
      play_(button({}, this, [this] { setPlaying(!beat_.isActive()); })) {
    slider_->setObjectName("chainSlider");
    slider_->setAccessibleName(tr("Step of the chain"));
    slider_->setPageStep(1);
    setFocusProxy(slider_);
    setLayout(inColumn(
        {Stretch(), slider_, inRow({play_, button(tr("Close"), this, [this] { playback_.close(); })})}));
    layout()->setSpacing(2);
    beat_.setInterval(900);
    connect(&beat_, &QTimer::timeout, this, [this] { playback_.seek(playback_.position() + 1); });
    connect(slider_, &QSlider::valueChanged, this, [this](int position) {
        setPlaying(false);
        playback_.seek(position);
    });
    connect(&playback, &Playback::chainChanged, this, [this] { setPlaying(false); });
    connect(&playback, &Playback::moved, this, &ChainPlayer::follow);
    setPlaying(false);
    follow();
}

void ChainPlayer::follow() {
    const QSignalBlocker quiet(slider_);
    slider_->setRange(0, playback_.length());
    slider_->setValue(playback_.position());
    if (playback_.coming() == nullptr)
        setPlaying(false);
    update();
}

void ChainPlayer::setPlaying(bool playing) {
    if (playing && playback_.coming() == nullptr)
        playback_.seek(0);
    if (playing)
        beat_.start();
    else
        beat_.stop();
    play_->setText(playing ? tr("Hold") : tr("Play"));
}

void ChainPlayer::paintEvent(QPaintEvent* /*event*/) {
    if (!playback_.isOpen())
        return;
    QPainter painter(this);
    painter.setFont(scaledFont(font(), 0.88));
    const int line = painter.fontMetrics().height();
    const QRect box(0, line, width(), slider_->y() - line - 1);
    painter.fillRect(box, palette().base());
    Penalty low = playback_.penaltyAt(0);
    Penalty high = low;
    for (int position = 1; position <= playback_.length(); ++position) {
        low = std::min(low, playback_.penaltyAt(position));
        high = std::max(high, playback_.penaltyAt(position));
    }
    painter.setPen(palette().placeholderText().color());
    painter.drawText(QRect(0, 0, width(), line), Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(filled(tr("Penalty by step, %1 to %2"), low, high),
                                                      Qt::ElideMiddle, width()));
    // Each step stands over its place on the slider.
    const double inset = style()->pixelMetric(QStyle::PM_SliderLength) / 2.0;
    const QRectF area = QRectF(box).adjusted(inset, 4, -inset, -4);
    QPolygonF curve;
    for (int position = 0; position <= playback_.length(); ++position)
        curve << QPointF(area.left() + area.width() * position / playback_.length(),
                         area.bottom() - area.height() *
                                             static_cast<double>(playback_.penaltyAt(position) - low) /
                                             static_cast<double>(std::max<Penalty>(1, high - low)));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colours().series[1], 1.5));
    painter.drawPolyline(curve);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours().moved);
    painter.drawEllipse(curve[playback_.position()], 4, 4);
}

} // namespace slotwise::ui
