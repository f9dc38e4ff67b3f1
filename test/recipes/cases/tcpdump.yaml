all:
  skip: network
Read a saved packet capture:
  given: {file: a.pcap}
  setup: python3 -c "import struct,sys; p=bytes(12)+bytes.fromhex('08004500001c00000000401100000a0000010a00000204d2162e00080000'); sys.stdout.buffer.write(struct.pack('<IHHiIIIIIII',0xa1b2c3d4,2,4,0,0,65535,1,0,0,len(p),len(p))+p)" > a.pcap
  out: 10.0.0.1.1234 > 10.0.0.2.5678
