all:
  given: {video: in.mp4, audio: in.wav, output-video: new.mp4, output-audio: new.mp3, output-image: new.png}
  setup: |
    ffmpeg -f lavfi -i color=blue:d=2:s=64x48:r=5 -f lavfi -i sine=d=2 -bf 0 in.mp4
    ffmpeg -f lavfi -i sine=d=2:r=16000 in.wav
    ffmpeg -f lavfi -i color=red:s=16x16 -frames:v 1 in.png
    printf '1\n00:00:00,000 --> 00:00:01,000\nhello\n' > in.srt
    shown=stream=codec_name,codec_type,width,height,r_frame_rate,sample_rate,channels:format=duration
    printf '#!/bin/sh\nffprobe -v error -of compact -show_entries %s "$1"\n' $shown > probe
    chmod +x probe
Convert a video to another format: {given: {output-video: new.avi}, check: file new.avi, out: AVI}
Extract the audio from a video: {check: ./probe new.mp3, out: mp3, not: video}
Make a video file smaller: {check: cat new.mp4, out: crf=28}
Cut a part out of a video: {given: {start: '0', end: '1'}, check: ./probe new.mp4, out: duration=1\.}
Resize a video: {given: {height: '24'}, check: ./probe new.mp4, out: width=32\|height=24}
Turn a video into a GIF: {given: {width: '32', output-image: new.gif}, check: file new.gif, out: GIF.*32 x 24}
Convert audio to another format: {check: ./probe new.mp3, out: mp3}
Remove the sound from a video: {check: ./probe new.mp4, out: video, not: audio}
Save one frame of a video as a picture: {given: {time: '1'}, check: file new.png, out: PNG.*64 x 48}
Save a video's frames as pictures: {check: ls frame-*, lines: frame-0001.png|frame-0002.png}
Make a video from pictures: {given: {extension: png}, check: ./probe new.mp4, out: h264}
Join videos end to end:
  given: {list-file: list}
  setup: printf 'file %s\n' in.mp4 in.mp4 > list
  check: ./probe new.mp4
  out: duration=4\.
Put an audio track on a video: {check: ./probe new.mp4, out: sample_rate=16000}
Change a video's container without re-encoding: {given: {output-video: new.mkv}, check: file new.mkv, out: Matroska}
Rotate a video: {check: ./probe new.mp4, out: width=48\|height=64}
Crop a video: {given: {width: '20', height: '10'}, check: ./probe new.mp4, out: width=20\|height=10}
Speed up or slow down a video: {check: ./probe new.mp4, out: duration=1\.}
Change a video's frame rate: {check: ./probe new.mp4, out: r_frame_rate=30/1}
Make audio louder or quieter:
  given: {output-audio: new.wav}
  check: ffmpeg -i new.wav -af volumedetect -f null -
  out: 'max_volume: -12\.'
Keep the first seconds of a recording:
  given: {file: in.wav, seconds: '1', output-file: new.wav}
  check: ./probe new.wav
  out: duration=1\.
Convert audio to mono at a sample rate:
  given: {audio: in.mp4, output-audio: new.wav}
  check: ./probe new.wav
  out: sample_rate=16000\|channels=1
Add subtitles to a video: {given: {subtitle-file: in.srt}, check: ./probe new.mp4, out: mov_text}
Extract the subtitles from a video:
  given: {video: in.mkv, output-file: new.srt}
  setup: ffmpeg -i in.mp4 -i in.srt -c copy in.mkv
  check: cat new.srt
  out: hello
Put a logo on a video:
  given: {image: in.png}
  check: ffmpeg -v error -i new.mp4 -vf crop=2:2:20:20 -frames:v 1 -f rawvideo -pix_fmt rgb24 - | xxd -p
  out: ^f.0.0.
Convert a video to H.265: {check: ./probe new.mp4, out: hevc}
Set a video's bitrate: {check: cat new.mp4, out: bitrate=2000}
